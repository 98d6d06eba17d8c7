//! Partitions and tableaux, against their definitions.

use std::cmp::Ordering;

use girard_ring::laws::Search;
use girard_ring::{BigInt, BigUint, ErrorKind, Integers};
use girard_symmetric::{KostkaMatrix, Monomial, Partition, Partitions, SymmetricAlgebra, Tableau, kostka_number};
use itertools::{Itertools, iproduct};

fn listed(set: Partitions) -> String {
    set.iter().join(" ")
}

#[test]
fn partitions_come_in_reverse_lexicographic_order() {
    assert_eq!(listed(Partitions::of(5)), "[5] [4,1] [3,2] [3,1,1] [2,2,1] [2,1,1,1] [1,1,1,1,1]");
    assert_eq!(listed(Partitions::of(0)), "[]");
    assert_eq!(listed(Partitions::of(0).length(1)), "");
    assert_eq!(listed(Partitions::of(3).max_part(0)), "");
}

#[test]
fn partitions_are_those_of_the_sym_manual() {
    assert_eq!(listed(Partitions::of(4).length(2)), "[3,1] [2,2]");
    assert_eq!(listed(Partitions::of(4).max_length(2)), "[4] [3,1] [2,2]");
    assert_eq!(listed(Partitions::of(5).dominating(&[3, 2].into())), "[5] [4,1] [3,2]");
}

#[test]
fn filters_keep_and_count_what_their_definitions_say() {
    let law = |(weight, filters): &(u8, Vec<(u8, u8)>)| {
        let weight = u32::from(weight % 13);
        let all = Partitions::of(weight).iter().collect_vec();
        let (mut set, mut expected) = (Partitions::of(weight), all.clone());
        for &(kind, value) in filters {
            let (k, bound) = (usize::from(value % 8), &all[usize::from(value) % all.len()]);
            let tests: [&dyn Fn(&Partition) -> bool; 7] = [
                &|shape| shape.len() == k,
                &|shape| shape.len() >= k,
                &|shape| shape.len() <= k,
                &|shape| shape.largest_part() == k as u32,
                &|shape| shape.largest_part() <= k as u32,
                &|shape| shape.dominates(bound),
                &|shape| bound.dominates(shape),
            ];
            expected.retain(tests[usize::from(kind % 7)]);
            set = match kind % 7 {
                0 => set.length(k),
                1 => set.min_length(k),
                2 => set.max_length(k),
                3 => set.largest_part(k as u32),
                4 => set.max_part(k as u32),
                5 => set.dominating(bound),
                _ => set.dominated_by(bound),
            };
        }
        set.iter().eq(expected.iter().cloned()) && set.count() == Ok(expected.len().into())
    };
    Search::new().with_cases(3000).with_size(5).for_all("filters", law).unwrap();
}

#[test]
fn huge_sets_are_counted_or_started_at_once() {
    assert_eq!(Partitions::of(1000).count().unwrap().to_string(), "24061467864032622473692149727991");
    assert_eq!(Partitions::of(1000).max_length(3).count(), Ok(BigUint::from(1003_u32 * 1003 / 12)));
    assert_eq!(Partitions::of(u32::MAX).length(2).iter().nth(1), Some([u32::MAX - 2, 2].into()));
    assert_eq!(Partitions::of(u32::MAX).max_part(1 << 20).count().unwrap_err().kind(), ErrorKind::Limit);
    let square = Partition::new([40; 40]);
    assert_eq!(Partitions::of(1600).dominating(&square).dominated_by(&square).iter().collect_vec(), [square]);
}

#[test]
fn conjugation_reverses_dominance_and_the_lexicographic_order_refines_it() {
    for (a, b) in iproduct!(Partitions::of(7), Partitions::of(7)) {
        assert_eq!(a.dominance_cmp(&b), b.conjugate().dominance_cmp(&a.conjugate()));
        assert!(a.dominance_cmp(&b).is_none_or(|order| order == a.lexicographic_cmp(&b)));
    }
    assert_eq!(Partition::new([3]).dominance_cmp(&[2].into()), None);
    assert_eq!(Partition::new([9]).length_cmp(&[1, 1].into()), Ordering::Less);
}

#[test]
fn frobenius_notation_gives_the_partition_back() {
    for shape in (0..10).flat_map(Partitions::of) {
        assert_eq!(Partition::from_frobenius(&shape.frobenius()), Ok(shape));
    }
    assert!(Partition::from_frobenius(&[(2, 1), (2, 0)]).is_err());
}

#[test]
fn orbits_have_the_size_of_their_formula() {
    for (shape, variables) in iproduct!((0..6).flat_map(Partitions::of), 0..6) {
        assert_eq!(shape.orbit_size(variables), shape.orbit(variables).unique().count().into());
    }
    assert_eq!(Partition::new([3, 2, 2]).multinomial(), 210_u32.into());
}

#[test]
fn tableaux_are_semistandard_distinct_and_as_many_as_the_hook_formulas_say() {
    for shape in (0..7).flat_map(Partitions::of) {
        for largest in 0..5 {
            let tableaux = shape.tableaux(largest).collect_vec();
            assert!(tableaux.iter().all(|tableau| Tableau::new(tableau.rows().to_vec()).as_ref() == Ok(tableau)));
            assert!(tableaux.iter().all_unique() && tableaux.iter().all(|t| t.content().len() <= largest as usize));
            assert_eq!(shape.schur_dimension(largest as usize), tableaux.len().into());
        }
        assert_eq!(
            shape.standard_tableau_count(),
            shape.standard_tableaux().filter(Tableau::is_standard).count().into()
        );
    }
    assert_eq!(Partition::new([u32::MAX]).schur_dimension(2), (1_u64 << 32).into());
}

#[test]
fn kostka_numbers_count_tableaux_whatever_the_order_of_the_content() {
    let law = |(index, content): &(u8, Vec<u8>)| {
        let content = content.iter().map(|&count| u32::from(count % 4)).collect_vec();
        let shapes = Partitions::of(content.iter().sum()).iter().collect_vec();
        let shape = &shapes[usize::from(*index) % shapes.len()];
        let tableaux = shape.tableaux_with_content(&content).collect_vec();
        let fits = |tableau: &Tableau| {
            Tableau::new(tableau.rows().to_vec()).is_ok() && content.starts_with(&tableau.content())
        };
        let coefficient = SymmetricAlgebra::new(Integers).s(shape).to::<Monomial>().coefficient(&content);
        tableaux.iter().all(fits)
            && tableaux.iter().all_unique()
            && coefficient == tableaux.len().into()
            && kostka_number(shape, &content) == Ok(tableaux.len().into())
    };
    Search::new().with_cases(400).with_size(7).for_all("Kostka numbers", law).unwrap();
}

#[test]
fn the_kostka_matrix_holds_kostka_numbers_and_its_inverse_undoes_it() {
    let (matrix, inverse) = (KostkaMatrix::new(7).unwrap(), KostkaMatrix::inverse(7).unwrap());
    let (shapes, rows): (_, Vec<_>) = (matrix.partitions(), matrix.rows().collect());
    for (i, j) in iproduct!(0..shapes.len(), 0..shapes.len()) {
        assert_eq!(rows[i][j], kostka_number(&shapes[i], &shapes[j]).unwrap().into());
        let product: BigInt = rows[i].iter().zip(inverse.rows()).map(|(a, row)| a * &row[j]).sum();
        assert_eq!(product, u8::from(i == j).into());
    }
    assert_eq!(KostkaMatrix::new(100).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn a_filling_that_breaks_a_rule_is_no_tableau() {
    for rows in [vec![vec![2, 1]], vec![vec![1], vec![1]], vec![vec![1], vec![2, 2]], vec![vec![0]], vec![vec![]]] {
        assert_eq!(Tableau::new(rows).unwrap_err().kind(), ErrorKind::Invalid);
    }
}

#[test]
fn cells_are_drawn_as_wide_as_the_longest_entry() {
    let drawing = "┌────┬────┐\n│  1 │  2 │\n├────┼────┤\n│  3 │ 10 │\n└────┴────┘";
    assert_eq!(Tableau::new([[1, 2], [3, 10]]).unwrap().to_string(), drawing);
    assert_eq!(Partition::empty().diagram().to_string(), "∅");
}
