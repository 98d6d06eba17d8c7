//! The transitive groups of degree 11. Written by `tools/transitive.g`: do not edit.

use super::*;

#[rustfmt::skip]
pub(super) static DEGREE_11: [Transitive; 8] = [
    group((11, 1), "C11", 11, Even, 0x80000000000001, "jkabcdefghi", &[]),
    group((11, 2), "D11", 22, Odd, 0x80000000000021, "ghijkabcdef bakjihgfedc", &[]),
    group((11, 3), "F55", 55, Even, 0x80001000000001, "efghijkabcd bkigecajhfd", &[
        subgroup(1, "abcdefghijk", Invariant("a d")),
    ]),
    group((11, 4), "F110", 110, Odd, 0xc0001000000021, "fhjacegikbd kjihgfedcba", &[
        subgroup(2, "abcdefghijk", Invariant("a c")),
    ]),
    group((11, 5), "PSL(2,11)", 660, Even, 0x80021000004011, "dkbeaihgjcf hebkajdcigf", &[
        subgroup(3, "abcdefghijk", Invariant("a b-c b-j")),
    ]),
    group((11, 6), "M11", 7920, Even, 0x84021001004011, "ekgbicadjhf gkceibjhdaf", &[
        subgroup(5, "afijkgedcbh", Invariant("a b e")),
    ]),
    group((11, 7), "A11", 19958400, Even, 0x94d65aad2a6d55, "bcdefghijka abcdefghjki", &[
        subgroup(5, "abcdefghijk", Design("abf")),
        subgroup(5, "aikcjgfehbd", Design("abf")),
        subgroup(6, "aibkechjgfd", Design("abcdf")),
        subgroup(6, "akbihcegjfd", Design("abcdf")),
    ]),
    group((11, 8), "S11", 39916800, Odd, 0xffffffffffffff, "bcdefghijka bacdefghijk", &[
        subgroup(4, "acdkegbjfih", Design("abc")),
    ]),
];
