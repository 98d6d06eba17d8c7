//! The transitive groups of degree 10. Written by `tools/transitive.g`: do not edit.

use super::*;

#[rustfmt::skip]
pub(super) static DEGREE_10: [Transitive; 45] = [
    group((10, 1), "C10", 10, Odd, 0x20020000021, "jabcdefghi", &[]),
    group((10, 2), "D5", 10, Odd, 0x20000021, "ijabcdefgh jihgfedcba", &[]),
    group((10, 3), "D10", 20, Odd, 0x20020000031, "ihgfedcbaj jihgfedcba", &[
        subgroup(1, "abcdefghij", Invariant("a-f acegi-bdfhj di")),
        subgroup(2, "abcdefghij", Invariant("a h")),
    ]),
    group((10, 4), "F20", 20, Odd, 0x20400011, "behadgjcfi jgdahebifc", &[]),
    group((10, 5), "C2 x F20", 40, Odd, 0x20020600031, "ehadgjcfib defghijabc", &[
        subgroup(3, "abcdefghij", Invariant("af bg")),
        subgroup(4, "abcdefghij", Invariant("a-f acegi-bdfhj b-g")),
    ]),
    group((10, 6), "C5 wr C2", 50, Odd, 0x20020800021, "gbidafchej jgbidafche", &[
        subgroup(1, "adcfehgjib", Invariant("a f")),
        subgroup(2, "ajchefgdib", Invariant("a f")),
    ]),
    group((10, 7), "A5", 60, Even, 0x20002011, "hgdajbeicf ehjifcbdga", &[]),
    group((10, 8), "[2^4]5", 80, Even, 0x20000015, "hieabcdjfg jabhdefgci", &[]),
    group((10, 9), "D5 x D5", 100, Odd, 0x20020800031, "jabcdefghi hifgdebcja", &[
        subgroup(6, "abcdefghij", Invariant("a a-i e")),
        subgroup(6, "ajgdchibef", Invariant("a a g")),
        subgroup(3, "ajchefgdib", Invariant("a b")),
        subgroup(3, "abcdefghij", Invariant("a b")),
    ]),
    group((10, 10), "1/2[D(5)^2]2", 100, Odd, 0x20c00011, "bajchefgdi jibgdefcha", &[
        subgroup(4, "ajcfebghid", Invariant("a-c b-f")),
        subgroup(4, "adchebgfij", Invariant("a b")),
    ]),
    group((10, 11), "C2 x A5", 120, Odd, 0x20120000431, "hgfedcbaji ifcbedahgj", &[
        subgroup(3, "adehgfijcb", Invariant("a-g b-f")),
    ]),
    group((10, 12), "S5", 120, Odd, 0x120400431, "hajibcfedg hgjadcbefi", &[
        subgroup(4, "ajgdcfebih", Invariant("a-f bg-ch")),
    ]),
    group((10, 13), "S5", 120, Odd, 0x220402019, "fcjgdahebi fhjiebcdag", &[
        subgroup(4, "ajbdcifghe", Invariant("a b")),
    ]),
    group((10, 14), "C2 wr C5", 160, Odd, 0x2002000003f, "bcdjaghief ieagcdjfbh", &[
        subgroup(1, "aeihgfjdcb", Invariant("a g")),
    ]),
    group((10, 15), "[2^4]D(5)", 160, Even, 0x20220015, "hijagcdefb ajicbfedhg", &[
        subgroup(8, "abcdefghij", Invariant("a a c")),
    ]),
    group((10, 16), "1/2[2^5]D(5)", 160, Odd, 0x20410035, "ijfgcdeabh dhbaeicgfj", &[
        subgroup(2, "acbdheifjg", Invariant("a c")),
    ]),
    group((10, 17), "[5^2:4]2", 200, Odd, 0x20020e00031, "dgbejchafi hebifcjgda", &[
        subgroup(9, "abcdefghij", Invariant("a c")),
        subgroup(10, "ajifgbehcd", Invariant("a c")),
        subgroup(5, "afidgbejch", Invariant("a-c a-f f-i")),
        subgroup(5, "ahijgbedcf", Invariant("a a b")),
    ]),
    group((10, 18), "[5^2:4]2_2", 200, Even, 0x8020a00011, "jabgdcfihe ibgjehcfad", &[]),
    group((10, 19), "[5^2:4_2]2", 200, Odd, 0x20020a00031, "hcdgjafebi afgjcdiheb", &[
        subgroup(9, "ahcbefgjid", Invariant("a e")),
        subgroup(9, "abcdefghij", Invariant("a c")),
    ]),
    group((10, 20), "[5^2:4_2]2_2", 200, Odd, 0x20e00011, "adghcbifej hafcdebgji", &[
        subgroup(10, "abcdefghij", Invariant("a e")),
        subgroup(10, "ajifgbehcd", Invariant("a b d")),
    ]),
    group((10, 21), "D5 wr C2", 200, Odd, 0x20022c00035, "dcfahijgbe ejghifadcb", &[
        subgroup(9, "abcdefghij", Invariant("a a a b b e f")),
        subgroup(10, "abcdefghij", Invariant("a a b b c f")),
    ]),
    group((10, 22), "C2 x S5", 240, Odd, 0x20120601435, "jgfihebadc ifghedabcj", &[
        subgroup(11, "abcdefghij", Invariant("af-bg af-ch af-di af-ej bg-ch bg-di bg-ej ch-di ch-ej di-ej")),
        subgroup(12, "abcdefghij", Invariant("a-f af-bg af-ch af-di af-ej bg-ch bg-di bg-ej ch-di ch-ej di-ej")),
        subgroup(5, "ajibcfedgh", Invariant("a-c af d-i")),
    ]),
    group((10, 23), "C2 wr D5", 320, Odd, 0x2002063003f, "cijfbhdeag gaedcbfjih", &[
        subgroup(14, "abcdefghij", Invariant("a-f a-f ch")),
        subgroup(16, "abcdefghij", Invariant("a a-f af-ch b-g bg c-h d-i e-j")),
        subgroup(3, "aedcbfjihg", Invariant("a e")),
    ]),
    group((10, 24), "[2^4]F(5)", 320, Even, 0x8020220015, "jhaigecfdb jfbcdeaghi", &[
        subgroup(15, "abcdefghij", Invariant("af-bg af-di")),
    ]),
    group((10, 25), "1/2[2^5]F(5)", 320, Odd, 0x4020620015, "hdeagcijfb fcjbiahegd", &[
        subgroup(4, "aibehfdgjc", Invariant("a b")),
    ]),
    group((10, 26), "PSL(2,9)", 360, Even, 0x20202011, "eahfijbdgc jahdcegfbi", &[
        subgroup(7, "adijceghfb", Invariant("a e")),
        subgroup(7, "aficbdejgh", Invariant("a d")),
    ]),
    group((10, 27), "[1/2.F(5)^2]2", 400, Odd, 0x20022e00035, "jebgdifahc edijcfgbah bihedajgfc", &[
        subgroup(17, "abcdefghij", Invariant("a a a b b c h")),
        subgroup(17, "abejihcfgd", Invariant("a a b b c d g")),
        subgroup(19, "abcdefghij", Invariant("a a b b c d")),
        subgroup(20, "abcdefghij", Invariant("a a a b b c d")),
        subgroup(21, "abcdefghij", Invariant("a e")),
        subgroup(21, "afedibcjgh", Invariant("a a c")),
    ]),
    group((10, 28), "1/2[F(5)^2]2", 400, Even, 0x8022a00015, "jgfebchadi efgdibajch", &[
        subgroup(18, "abcdefghij", Invariant("a a a b b c h")),
        subgroup(18, "abgdcfihej", Invariant("a a a b b c h")),
    ]),
    group((10, 29), "C2 wr F20", 640, Odd, 0x2c02063003f, "adgecfibjh cegdfhjbia", &[
        subgroup(23, "abcdefghij", Invariant("a c")),
        subgroup(25, "abcdefghij", Invariant("a a-f b b-g c-h d-i e-j")),
        subgroup(5, "acebdfhjgi", Invariant("a-f b-g")),
    ]),
    group((10, 30), "PGL(2,9)", 720, Odd, 0x24020202031, "gdhiaebjcf gahcebdifj", &[
        subgroup(3, "abefcjdghi", Invariant("a-j e-g")),
    ]),
    group((10, 31), "M10", 720, Even, 0x8020202011, "dhiafjbceg aidchgfebj", &[
        subgroup(26, "abcdefghij", Invariant("a b c")),
    ]),
    group((10, 32), "S6", 720, Odd, 0x220602019, "cgjdfhibea dbhifcaegj", &[
        subgroup(13, "adfbejhigc", Invariant("a f")),
        subgroup(13, "aebgcjdfih", Invariant("a b")),
    ]),
    group((10, 33), "F20 wr C2", 800, Odd, 0x28032e14035, "jifgbehcda ejgdihabcf", &[
        subgroup(27, "abcdefghij", Invariant("a b c d e")),
    ]),
    group((10, 34), "[2^4]A(5)", 960, Even, 0xa0221415, "jhifbecdag dhbfeicgaj", &[
        subgroup(15, "aebdcfjgih", Invariant("af bg-ej")),
    ]),
    group((10, 35), "PGammaL(2,9)", 1440, Odd, 0x2c220602039, "jdabgcfehi dbahcejgif", &[
        subgroup(30, "abcdefghij", Invariant("a a b b c d")),
        subgroup(32, "abcdefghij", Invariant("a b c")),
        subgroup(5, "ahjbgcefdi", Invariant("a c")),
    ]),
    group((10, 36), "C2 wr A5", 1920, Odd, 0x201e0631c3f, "iaecbdfjhg bdaecgifjh", &[
        subgroup(23, "adecbfijhg", Invariant("af bg")),
        subgroup(11, "ajhigfecdb", Invariant("a b")),
    ]),
    group((10, 37), "[2^4]S(5)", 1920, Even, 0x84a0229415, "jibhfedgca ehifgjcdab", &[
        subgroup(34, "abcdefghij", Invariant("af-bg af-ch af-di af-ej bg-ch bg-di bg-ej ch-di ch-ej di-ej")),
        subgroup(24, "acedbfhjig", Invariant("a b-g b-g ch")),
    ]),
    group((10, 38), "1/2[2^5]S(5)", 1920, Odd, 0x41a073543d, "ifgcedabhj djgahiebfc", &[
        subgroup(25, "aedbcfjigh", Invariant("a b c f h")),
        subgroup(12, "adjcgfiehb", Invariant("a-f b-g")),
    ]),
    group((10, 39), "C2 wr S5", 3840, Odd, 0x2c5e073dc3f, "aegihfjbdc ehbfdjcgai", &[
        subgroup(36, "abcdefghij", Invariant("af-bg af-ch af-di af-ej bg-ch bg-di bg-ej ch-di ch-ej di-ej")),
        subgroup(38, "abcdefghij", Invariant("a-f af-bg af-ch af-di af-ej b-g bg-ch bg-di bg-ej c-h ch-di ch-ej d-i di-ej e-j")),
        subgroup(29, "adbcefighj", Invariant("a a-f b di")),
        subgroup(22, "agcdefbhij", Invariant("a d")),
    ]),
    group((10, 40), "A5 wr C2", 7200, Odd, 0x20126c00575, "bejgfadchi bifcjahgde", &[
        subgroup(21, "abefgdcjih", Invariant("a c")),
        subgroup(11, "ahgfcbidej", Invariant("a b")),
        subgroup(12, "afgdcbehij", Invariant("a d")),
    ]),
    group((10, 41), "[1/2.S(5)^2]2=[A(5):2]2", 14400, Odd, 0x20126e89575, "ebcdihafgj dabefghijc", &[
        subgroup(40, "ajebidghcf", Invariant("a-c a-e a-g a-i c-e c-g c-i e-g e-i g-i")),
        subgroup(40, "abcdefghij", Invariant("a-c a-e a-g a-i c-e c-g c-i e-g e-i g-i")),
        subgroup(27, "abcfehgjid", Invariant("a a c e")),
        subgroup(22, "abehidcfgj", Invariant("a d")),
        subgroup(22, "abefgdcjih", Invariant("a d")),
    ]),
    group((10, 42), "1/2[S(5)^2]2", 14400, Even, 0x8426aa9555, "ehafijcdgb fcbahedijg", &[
        subgroup(28, "abcdefghij", Invariant("a a c i")),
    ]),
    group((10, 43), "S5 wr C2", 28800, Odd, 0x2853fefdfff, "ahebgdijcf bedajgfchi", &[
        subgroup(41, "abcdefghij", Invariant("a-c a-e a-g a-i b-d b-f b-h b-j c-e c-g c-i d-f d-h d-j e-g e-i f-h f-j g-i h-j")),
        subgroup(33, "abedcfijgh", Invariant("a a c i")),
    ]),
    group((10, 44), "A10", 1814400, Even, 0x1aca6aab555, "bcdefghiaj abcdefgijh", &[
        subgroup(42, "afbgchdiej", Design("ab")),
        subgroup(37, "acegibdfhj", Design("ab")),
        subgroup(31, "aiehdjbfgc", Design("abcj")),
    ]),
    group((10, 45), "S10", 3628800, Odd, 0x3ffffffffff, "bcdefghija bacdefghij", &[
        subgroup(43, "afbgchdiej", Design("ab")),
        subgroup(39, "acegibdfhj", Design("ab")),
        subgroup(35, "adjfcgbeih", Design("abcj")),
    ]),
];
