//! The forms of an operator that follow from its form on references.

/// From `&a + &b`, derives `a + b`, `a + &b`, `&a + b`, `a += b` and `a += &b`; likewise for `Sub` and `Mul`;
/// and from `-&a`, `-a`.
///
/// ```
/// #[derive(Debug, PartialEq)]
/// struct Tally<T>(Vec<T>);
///
/// impl<T: Clone> std::ops::Add for &Tally<T> {
///     type Output = Tally<T>;
///     fn add(self, other: Self) -> Tally<T> {
///         Tally([&self.0[..], &other.0[..]].concat())
///     }
/// }
/// girard_ring::operators!(impl[T: Clone] Add for Tally<T>);
///
/// assert_eq!(Tally(vec![1]) + &Tally(vec![2]), Tally(vec![1, 2]));
/// ```
#[macro_export]
macro_rules! operators {
    (impl $generics:tt $($operator:ident),+ for $type:ty) => {
        $($crate::operators!(@$operator $generics $type);)+
    };
    (@Add $generics:tt $type:ty) => { $crate::operators!(@binary $generics $type, Add add AddAssign add_assign); };
    (@Sub $generics:tt $type:ty) => { $crate::operators!(@binary $generics $type, Sub sub SubAssign sub_assign); };
    (@Mul $generics:tt $type:ty) => { $crate::operators!(@binary $generics $type, Mul mul MulAssign mul_assign); };
    (@Neg [$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> ::std::ops::Neg for $type {
            type Output = $type;
            fn neg(self) -> $type {
                -&self
            }
        }
    };
    (@binary [$($generics:tt)*] $type:ty, $trait:ident $method:ident $assign_trait:ident $assign:ident) => {
        impl<$($generics)*> ::std::ops::$trait for $type {
            type Output = $type;
            fn $method(self, other: $type) -> $type {
                ::std::ops::$trait::$method(&self, &other)
            }
        }

        impl<$($generics)*> ::std::ops::$trait<&$type> for $type {
            type Output = $type;
            fn $method(self, other: &$type) -> $type {
                ::std::ops::$trait::$method(&self, other)
            }
        }

        impl<$($generics)*> ::std::ops::$trait<$type> for &$type {
            type Output = $type;
            fn $method(self, other: $type) -> $type {
                ::std::ops::$trait::$method(self, &other)
            }
        }

        impl<$($generics)*> ::std::ops::$assign_trait<&$type> for $type {
            fn $assign(&mut self, other: &$type) {
                *self = ::std::ops::$trait::$method(&*self, other);
            }
        }

        impl<$($generics)*> ::std::ops::$assign_trait for $type {
            fn $assign(&mut self, other: $type) {
                ::std::ops::$assign_trait::$assign(self, &other);
            }
        }
    };
}
