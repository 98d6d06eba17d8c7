//! The transitive groups of degree 8. Written by `tools/transitive.g`: do not edit.

use super::*;

#[rustfmt::skip]
pub(super) static DEGREE_8: [Transitive; 50] = [
    group((8, 1), "C8", 8, Odd, 0x204011, "bcdefgha", &[]),
    group((8, 2), "C4 x C2", 8, Even, 0x4011, "bchefgda fgdabche", &[]),
    group((8, 3), "C2^3", 8, Even, 0x11, "chafgdeb hcbedgfa dgfahcbe", &[]),
    group((8, 4), "D4", 8, Even, 0x4011, "gfehcbad fedcbahg", &[]),
    group((8, 5), "Q8", 8, Even, 0x4011, "gfebahcd bchefgda", &[]),
    group((8, 6), "D8", 16, Odd, 0x204019, "gfedcbah habcdefg", &[
        subgroup(1, "abcdefgh", Invariant("aceg-bdfh ae-cg bf-dh")),
    ]),
    group((8, 7), "C8:C2", 16, Odd, 0x204015, "dafchebg bcdefgha", &[
        subgroup(1, "adcfehgb", Invariant("a b")),
        subgroup(1, "abcdefgh", Invariant("a-c aceg-bdfh b-f")),
    ]),
    group((8, 8), "SD16", 16, Odd, 0x204019, "ehcfadgb fadgbehc", &[
        subgroup(1, "abcdefgh", Invariant("aceg ae-bf dh")),
    ]),
    group((8, 9), "C2 x D4", 16, Even, 0x4015, "fedbchag chafgdeb bahfgdec", &[
        subgroup(2, "aehfcgbd", Invariant("a a g")),
        subgroup(3, "abcdefgh", Invariant("ac-bh df-eg")),
        subgroup(4, "afhecdbg", Invariant("a d")),
        subgroup(4, "adhgcfbe", Invariant("a g")),
    ]),
    group((8, 10), "[2^2]4", 16, Even, 0x4015, "ghefcdab dafghebc", &[
        subgroup(2, "adgfehcb", Invariant("ac-eg aceg-bdfh bh-df")),
        subgroup(2, "abcdefgh", Invariant("ac-eg bh-df")),
    ]),
    group((8, 11), "1/2[2^3]E(4)=Q_8:2", 16, Even, 0x4015, "fehgbadc cdefghab bedgfahc", &[
        subgroup(2, "agedbhfc", Invariant("a-e aceg d-h")),
        subgroup(2, "afechgdb", Invariant("a-c b-f")),
        subgroup(4, "acehfdbg", Invariant("a-d a-e a-h d-e d-h e-h")),
        subgroup(5, "abecdghf", Invariant("a a h")),
    ]),
    group((8, 12), "SL(2,3)", 24, Even, 0x84111, "dacbhegf hbagdfec", &[
        subgroup(5, "agedbhfc", Invariant("ae ae-bf")),
    ]),
    group((8, 13), "C2 x A4", 24, Even, 0x80111, "bcafdegh fdghcabe", &[
        subgroup(3, "abcdefgh", Invariant("af cd")),
    ]),
    group((8, 14), "S4", 24, Even, 0x4111, "feghbacd hbagdfec", &[
        subgroup(4, "agbfhecd", Invariant("a-e a-h")),
    ]),
    group((8, 15), "[1/4.cD(4)^2]2", 32, Odd, 0x20401d, "fchebgda habcdefg cbahgfed", &[
        subgroup(6, "abcdefgh", Invariant("a-c d-h")),
        subgroup(6, "ahcbedgf", Invariant("a f")),
        subgroup(7, "abcdefgh", Invariant("aceg-bdfh ae-cg bf-dh")),
        subgroup(8, "adcfehgb", Invariant("a a b b h h")),
        subgroup(8, "abcdefgh", Invariant("a-e aceg b-f")),
    ]),
    group((8, 16), "1/2[2^4]4", 32, Odd, 0x204015, "defghabc abghefcd", &[
        subgroup(7, "abcdefgh", Invariant("a b c")),
        subgroup(7, "ahcfedgb", Invariant("a b g")),
    ]),
    group((8, 17), "C4 wr C2", 32, Odd, 0x205415, "efghabcd chagdefb", &[
        subgroup(7, "adbecfhg", Invariant("a-b abch-defg df-eg")),
    ]),
    group((8, 18), "V4 wr C2", 32, Even, 0x4015, "fedcbahg abcgfedh bahfgdec", &[
        subgroup(9, "abcdefgh", Invariant("abch ah-bc de-fg")),
        subgroup(9, "ahcefgdb", Invariant("a-c ab-dg")),
        subgroup(9, "ahbegfdc", Invariant("a ac-bh df-eg")),
        subgroup(10, "afcehgbd", Invariant("a-c abch-defg ah-de")),
        subgroup(10, "aehgbfcd", Invariant("a-b ac-bh d-f")),
        subgroup(10, "adbecfhg", Invariant("a c e")),
    ]),
    group((8, 19), "E(8):4=[1/4.eD(4)^2]2", 32, Even, 0x4815, "defbahcg ahcefgdb", &[
        subgroup(9, "ahbegfdc", Invariant("ac-bh df-eg")),
        subgroup(10, "aghfcebd", Invariant("abch-defg ac-bh df-eg")),
    ]),
    group((8, 20), "[2^3]4", 32, Even, 0x4015, "fcdebgha efcdabgh", &[
        subgroup(10, "abcdefgh", Invariant("a-e c-g")),
        subgroup(10, "ahgfedcb", Invariant("a-e aceg-bdfh c-g")),
    ]),
    group((8, 21), "1/2[2^4]E(4)=[1/4.dD(4)^2]2", 32, Odd, 0x5015, "cdabghef fehcbadg", &[]),
    group((8, 22), "E(8):D_4=[2^3]2^2", 32, Even, 0x4015, "fedbchag fdebcahg cahgfdeb dfghacbe", &[
        subgroup(9, "abcdefgh", Invariant("a c")),
        subgroup(9, "acbgfedh", Invariant("a c")),
        subgroup(9, "aedgfcbh", Invariant("a d")),
        subgroup(9, "agfdecbh", Invariant("a f")),
        subgroup(9, "aedfgcbh", Invariant("a e")),
        subgroup(9, "agfedcbh", Invariant("a g")),
        subgroup(11, "agbdhfce", Invariant("a b f g")),
        subgroup(11, "afbdhgce", Invariant("a a b")),
        subgroup(11, "abdfhceg", Invariant("a a d")),
        subgroup(11, "adfbhegc", Invariant("a b e")),
        subgroup(11, "afdbhgec", Invariant("a abch-defg d-h")),
        subgroup(11, "aefbhdgc", Invariant("a a g")),
    ]),
    group((8, 23), "GL(2,3)", 48, Odd, 0x284119, "egfdacbh gdfechba", &[
        subgroup(8, "agdfechb", Invariant("ae dh")),
    ]),
    group((8, 24), "C2 x S4", 48, Even, 0x84115, "dfebachg bchgdefa", &[
        subgroup(13, "abcdefgh", Invariant("af-be af-cd af-gh be-cd be-gh cd-gh")),
        subgroup(14, "abcgfedh", Invariant("a-b a-c a-h b-c b-h c-h")),
        subgroup(9, "afedghcb", Invariant("a b")),
    ]),
    group((8, 25), "AGL(1,8)", 56, Even, 0x100011, "fedcbahg bcgdhaef", &[
        subgroup(3, "abcdefgh", Invariant("a-g a-g")),
    ]),
    group((8, 26), "1/2[2^4]eD(4)", 64, Odd, 0x20541d, "defghabc cfehgbad hafgdebc", &[
        subgroup(15, "abcdefgh", Invariant("a b c")),
        subgroup(15, "abgdefch", Invariant("a b c")),
        subgroup(16, "abcdefgh", Invariant("a aceg-bdfh bf-dh")),
        subgroup(17, "acebdfhg", Invariant("a a c")),
        subgroup(17, "agefhbdc", Invariant("a-b aceg-bdfh ae-cg c-e")),
    ]),
    group((8, 27), "C2 wr C4", 64, Odd, 0x20501f, "fghabcde bchefgda", &[
        subgroup(16, "abcdefgh", Invariant("a-c a-e ae b-f c-g d-h")),
    ]),
    group((8, 28), "1/2[2^4]dD(4)", 64, Odd, 0x205815, "bahcfedg cbehgfad", &[
        subgroup(16, "abcdefgh", Invariant("aceg-bdfh ae-bf ae-cg")),
        subgroup(21, "abcdefgh", Invariant("ae ae-cg bf-dh")),
    ]),
    group((8, 29), "E(8):D_8=[2^3]D(4)", 64, Even, 0x4815, "ahcefgdb gfechabd cbafedgh", &[
        subgroup(18, "abcefgdh", Invariant("a h")),
        subgroup(18, "abcdefgh", Invariant("a-c a-h")),
        subgroup(19, "abcdefgh", Invariant("a a b d")),
        subgroup(19, "ahcgfedb", Invariant("a-b a-c a-h ac-bh b-c b-h c-h df-eg")),
        subgroup(20, "adbecfhg", Invariant("a c d")),
        subgroup(22, "abhdfegc", Invariant("a a d")),
    ]),
    group((8, 30), "1/2[2^4]cD(4)", 64, Odd, 0x541d, "cbedgfah bedcfahg", &[
        subgroup(21, "abcdefgh", Invariant("ae-cg bf-dh")),
    ]),
    group((8, 31), "C2 wr V4", 64, Odd, 0x501f, "abgdefch cdafgheb hgbedcfa", &[
        subgroup(21, "acfdegbh", Invariant("a-e abef-cdgh abef-cdgh abef-cdgh b-f c-g d-h")),
        subgroup(21, "abcdefgh", Invariant("a a-e b-f c-g d-h")),
        subgroup(21, "abhcefdg", Invariant("a-e adeh-bcfg b-f c-g d-h")),
    ]),
    group((8, 32), "[2^3]A(4)", 96, Even, 0x84115, "abdcefhg ahebgfcd bgdchefa", &[
        subgroup(22, "abecdghf", Invariant("af af-gh")),
        subgroup(12, "ahbcfged", Invariant("a b d")),
        subgroup(12, "ahbdfgec", Invariant("a a c")),
        subgroup(13, "agcdhfbe", Invariant("a c")),
        subgroup(13, "agdchfbe", Invariant("a-f b-e")),
    ]),
    group((8, 33), "E(8):A_4=[1/3.A(4)^2]2=E(4):6", 96, Even, 0x84115, "edfcahbg bcaegfdh", &[
        subgroup(18, "abcdefgh", Invariant("a a-h")),
        subgroup(13, "abcfgdeh", Invariant("a a e")),
    ]),
    group((8, 34), "1/2[E(4)^2:S_3]2=E(4)^2:D_6", 96, Even, 0x4115, "fgdbahce bhcdgefa", &[
        subgroup(18, "abcefgdh", Invariant("a-b a-b")),
        subgroup(14, "abcedgfh", Invariant("a d")),
        subgroup(14, "abcgdfeh", Invariant("a-b a-f")),
        subgroup(14, "abcfdegh", Invariant("a d")),
    ]),
    group((8, 35), "C2 wr D4", 128, Odd, 0x205c1f, "cbedgfah hgbedcfa fcdabghe", &[
        subgroup(26, "abcdefgh", Invariant("a a-e ae-cg b-f bf-dh c-g d-h")),
        subgroup(27, "abcdefgh", Invariant("aceg-bdfh ae-cg bf-dh")),
        subgroup(28, "abcdefgh", Invariant("a a-e aceg-bdfh b-f bdfh c-g d-h")),
        subgroup(30, "abcdefgh", Invariant("a-e ae-bf ae-cg b-f bf-dh c-g d-h")),
        subgroup(31, "abcdefgh", Invariant("ae-cg ae-dh")),
    ]),
    group((8, 36), "AGammaL(1,8)", 168, Even, 0x180111, "ehgcdafb cbfeahdg", &[
        subgroup(25, "abcdefgh", Invariant("a a-b b-e b-g")),
        subgroup(13, "aedgfbch", Invariant("a c")),
    ]),
    group((8, 37), "PSL(2,7)", 168, Even, 0x104111, "gebadcfh fbdgceha", &[
        subgroup(14, "abfchedg", Invariant("a-h b-e")),
        subgroup(14, "abecfgdh", Invariant("a f")),
    ]),
    group((8, 38), "C2 wr A4", 192, Odd, 0xc531f, "fedgbahc dacbhegf", &[
        subgroup(31, "abcdefgh", Invariant("a d")),
    ]),
    group((8, 39), "[2^3]S(4)", 192, Even, 0x84915, "gdafcheb cbfaedhg", &[
        subgroup(32, "abcdefgh", Invariant("af-be af-cd af-gh be-cd be-gh cd-gh")),
        subgroup(29, "abfcgdhe", Invariant("af cd")),
        subgroup(24, "aeghbfdc", Invariant("a c")),
        subgroup(24, "abhgefcd", Invariant("a b")),
    ]),
    group((8, 40), "1/2[2^4]S(4)", 192, Odd, 0x28551d, "gdfechba ecfhagbd", &[
        subgroup(26, "acbdegfh", Invariant("a c")),
        subgroup(23, "achfegdb", Invariant("a-e b-f cg")),
        subgroup(23, "adgfehcb", Invariant("a b g")),
    ]),
    group((8, 41), "E(8):S_4=[E(4)^2:S_3]2=E(4)^2:D_12", 192, Even, 0x84915, "gfdbhace gfehcbad", &[
        subgroup(33, "abcdefgh", Invariant("a-b a-c a-h b-c b-h c-h")),
        subgroup(34, "abcdefgh", Invariant("a-b a-c a-h b-c b-h c-h")),
        subgroup(29, "acbdegfh", Invariant("a c")),
        subgroup(24, "abcfgdeh", Invariant("a d")),
    ]),
    group((8, 42), "A4 wr C2", 288, Even, 0x841b5, "dgfchbae fedacbhg", &[
        subgroup(33, "abhgfdec", Invariant("a b d e")),
        subgroup(34, "ahcdefgb", Invariant("a b d f")),
    ]),
    group((8, 43), "PGL(2,7)", 336, Odd, 0x344119, "fchdaegb hcgeabdf", &[
        subgroup(6, "ahbdcfge", Invariant("a e")),
    ]),
    group((8, 44), "C2 wr S4", 384, Odd, 0x2c5f1f, "fdgebhca dabchefg", &[
        subgroup(38, "abcdefgh", Invariant("ae-bf ae-cg ae-dh bf-cg bf-dh cg-dh")),
        subgroup(40, "abcdefgh", Invariant("a-e ae ae-bf ae-cg ae-dh b-f bf bf-cg bf-dh c-g cg-dh d-h")),
        subgroup(35, "abcdefgh", Invariant("ae bf-cg")),
    ]),
    group((8, 45), "[1/2.S(4)^2]2", 576, Even, 0x849b5, "abhdegfc gdfchabe", &[
        subgroup(42, "abhgdfec", Invariant("a-b a-c a-h b-c b-h c-h")),
        subgroup(42, "abcdefgh", Invariant("a-b a-c a-h b-c b-h c-h")),
        subgroup(41, "ahbefdgc", Invariant("a b d f")),
        subgroup(41, "ahbegdfc", Invariant("a b d e")),
    ]),
    group((8, 46), "1/2[S(4)^2]2", 576, Odd, 0x2059b5, "gefahbcd cahdegfb", &[
        subgroup(28, "adcfbehg", Invariant("a b")),
    ]),
    group((8, 47), "S4 wr C2", 1152, Odd, 0x287dff, "bcagefdh fegahcbd", &[
        subgroup(46, "abcdefgh", Invariant("a-b a-c a-h abch-defg b-c b-h c-h d-e d-f d-g e-f e-g f-g")),
        subgroup(35, "adcebghf", Invariant("a c")),
    ]),
    group((8, 48), "AGL(3,2)", 1344, Even, 0x184915, "efdachbg daegcfbh", &[
        subgroup(39, "abdechfg", Invariant("a b")),
        subgroup(41, "abcdefgh", Invariant("a b")),
        subgroup(36, "adgchefb", Invariant("a a b c g")),
        subgroup(37, "acdbfegh", Invariant("a b c d")),
    ]),
    group((8, 49), "A8", 20160, Even, 0x1ac9b5, "bcdefgah abcdeghf", &[
        subgroup(48, "aehcbfgd", Invariant("a b c d")),
        subgroup(48, "aegcbfhd", Invariant("a b c d")),
        subgroup(45, "abcefghd", Invariant("a b")),
    ]),
    group((8, 50), "S8", 40320, Odd, 0x3fffff, "bcdefgha bacdefgh", &[
        subgroup(44, "acegbdfh", Design("ab")),
        subgroup(47, "abcefghd", Invariant("a b")),
        subgroup(43, "aefbhdcg", Design("abce")),
    ]),
];
