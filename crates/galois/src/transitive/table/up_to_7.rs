//! The transitive groups of degree up to 7. Written by `tools/transitive.g`: do not edit.

use super::*;

#[rustfmt::skip]
pub(super) static DEGREE_1: [Transitive; 1] = [
    group((1, 1), "C1", 1, Even, 0x1, "a", &[]),
];

#[rustfmt::skip]
pub(super) static DEGREE_2: [Transitive; 1] = [
    group((2, 1), "C2", 2, Odd, 0x3, "ba", &[]),
];

#[rustfmt::skip]
pub(super) static DEGREE_3: [Transitive; 2] = [
    group((3, 1), "C3", 3, Even, 0x5, "bca", &[]),
    group((3, 2), "S3", 6, Odd, 0x7, "bca bac", &[]),
];

#[rustfmt::skip]
pub(super) static DEGREE_4: [Transitive; 5] = [
    group((4, 1), "C4", 4, Odd, 0x15, "bcda", &[]),
    group((4, 2), "V4", 4, Even, 0x5, "cdab badc", &[]),
    group((4, 3), "D4", 8, Odd, 0x17, "dcba bcda", &[
        subgroup(1, "abcd", Invariant("a ac-bd b-d")),
    ]),
    group((4, 4), "A4", 12, Even, 0xd, "bcad acdb", &[
        subgroup(2, "abcd", Invariant("a d")),
    ]),
    group((4, 5), "S4", 24, Odd, 0x1f, "bcda bacd", &[
        subgroup(3, "acbd", Invariant("a b")),
    ]),
];

#[rustfmt::skip]
pub(super) static DEGREE_5: [Transitive; 5] = [
    group((5, 1), "C5", 5, Even, 0x41, "bcdea", &[]),
    group((5, 2), "D5", 10, Even, 0x45, "bcdea edcba", &[
        subgroup(1, "abcde", Invariant("a a-d c")),
    ]),
    group((5, 3), "F20", 20, Odd, 0x65, "dcbae adbec", &[]),
    group((5, 4), "A5", 60, Even, 0x4d, "bcdea abdec", &[
        subgroup(2, "abced", Invariant("a b")),
    ]),
    group((5, 5), "S5", 120, Odd, 0x7f, "bcdea bacde", &[
        subgroup(3, "acdbe", Invariant("a a b c")),
    ]),
];

#[rustfmt::skip]
pub(super) static DEGREE_6: [Transitive; 16] = [
    group((6, 1), "C6", 6, Odd, 0x449, "bcdefa", &[]),
    group((6, 2), "S3", 6, Odd, 0x49, "bafedc cdefab", &[]),
    group((6, 3), "D6", 12, Odd, 0x44d, "bafedc fabcde", &[
        subgroup(1, "abcdef", Invariant("ad-be ad-cf be-cf")),
        subgroup(2, "abcdef", Invariant("a b")),
    ]),
    group((6, 4), "A4", 12, Even, 0x45, "fdbcae dbfaec", &[]),
    group((6, 5), "C3 x S3", 18, Odd, 0x459, "cbedaf febadc", &[
        subgroup(1, "adebcf", Invariant("a-c b-c")),
        subgroup(2, "abedcf", Invariant("a b")),
    ]),
    group((6, 6), "C2 x A4", 24, Odd, 0x44f, "dbcaef bcdefa", &[
        subgroup(1, "abcdef", Invariant("a-d ad-be b-e")),
    ]),
    group((6, 7), "S4", 24, Even, 0x145, "fdbcae cedfba", &[
        subgroup(4, "abcdef", Invariant("ad-be ad-cf be-cf")),
    ]),
    group((6, 8), "S4", 24, Odd, 0xcd, "fbaced dcbafe", &[
        subgroup(2, "acbdfe", Invariant("a c")),
    ]),
    group((6, 9), "S3 x S3", 36, Odd, 0x45d, "bcfade fabcde", &[
        subgroup(5, "afebcd", Invariant("a-c a-e c-e")),
        subgroup(5, "abcdef", Invariant("a-c a-e c-e")),
        subgroup(3, "abefcd", Invariant("a f")),
        subgroup(3, "abcfed", Invariant("a-b a-d")),
    ]),
    group((6, 10), "C3^2:C4", 36, Even, 0x155, "cdefab bcfeda", &[]),
    group((6, 11), "C2 x S4", 48, Odd, 0x5cf, "eafbdc dcbafe", &[
        subgroup(6, "abcdef", Invariant("ad-be ad-cf be-cf")),
        subgroup(8, "abcdef", Invariant("a-b a-c a-d b-e c-f cf")),
        subgroup(3, "aefdbc", Invariant("a b")),
    ]),
    group((6, 12), "PSL(2,5)", 60, Even, 0x245, "daecbf aedbfc", &[
        subgroup(4, "abedcf", Invariant("a d")),
    ]),
    group((6, 13), "S3 wr C2", 72, Odd, 0x57f, "dabefc bcfeda", &[
        subgroup(9, "abcdef", Invariant("a-c a-e b-d b-f c-e d-f")),
    ]),
    group((6, 14), "PGL(2,5)", 120, Odd, 0x6cd, "dacfeb ecbfad", &[
        subgroup(8, "acdbfe", Invariant("a a-b")),
        subgroup(3, "abcfed", Invariant("a f")),
    ]),
    group((6, 15), "A6", 360, Even, 0x355, "bcdeaf abcefd", &[
        subgroup(12, "adefcb", Invariant("a b d")),
        subgroup(10, "adbecf", Invariant("a b")),
        subgroup(7, "acebdf", Invariant("a b")),
    ]),
    group((6, 16), "S6", 720, Odd, 0x7ff, "bcdefa bacdef", &[
        subgroup(14, "acbfed", Invariant("a a b b c d")),
        subgroup(13, "adbecf", Invariant("a d")),
        subgroup(11, "acebdf", Invariant("a c")),
    ]),
];

#[rustfmt::skip]
pub(super) static DEGREE_7: [Transitive; 7] = [
    group((7, 1), "C7", 7, Even, 0x4001, "gabcdef", &[]),
    group((7, 2), "D7", 14, Odd, 0x4009, "agfedcb edcbagf", &[]),
    group((7, 3), "F21", 21, Even, 0x4081, "egbdfac gabcdef", &[
        subgroup(1, "abcdefg", Invariant("a c")),
    ]),
    group((7, 4), "F42", 42, Odd, 0x6089, "dcbagfe bdfaceg", &[
        subgroup(2, "abcdefg", Invariant("a b")),
    ]),
    group((7, 5), "PSL(3,2)", 168, Even, 0x4285, "acfgdbe gcbaedf", &[
        subgroup(3, "abcdefg", Invariant("a b c")),
    ]),
    group((7, 6), "A7", 2520, Even, 0x4ad5, "bcdefga abcdfge", &[
        subgroup(5, "abcdefg", Invariant("a b d")),
        subgroup(5, "acbegfd", Invariant("a b d")),
    ]),
    group((7, 7), "S7", 5040, Odd, 0x7fff, "bcdefga bacdefg", &[
        subgroup(4, "adfebcg", Design("abc")),
    ]),
];
