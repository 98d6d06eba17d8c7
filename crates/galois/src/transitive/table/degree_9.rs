//! The transitive groups of degree 9. Written by `tools/transitive.g`: do not edit.

use super::*;

#[rustfmt::skip]
pub(super) static DEGREE_9: [Transitive; 34] = [
    group((9, 1), "C9", 9, Even, 0x20000801, "cdefghiab", &[]),
    group((9, 2), "C3^2", 9, Even, 0x801, "ghiabcdef hfabidecg", &[]),
    group((9, 3), "D9", 18, Even, 0x20000811, "fedcbaihg dcbaihgfe", &[
        subgroup(1, "abcdefghi", Invariant("adg-beh adg-cfi beh-cfi")),
    ]),
    group((9, 4), "C3 x S3", 18, Odd, 0x2000809, "edfhgibac fgbiaecdh", &[]),
    group((9, 5), "C3^2:C2", 18, Even, 0x811, "bidecghfa ceaibgfhd fgbiaecdh", &[
        subgroup(2, "abcdefghi", Invariant("abi-cde abi-fgh cde-fgh")),
    ]),
    group((9, 6), "C9:C3", 27, Even, 0x20000a01, "eidhcgbfa hfdbigeca", &[
        subgroup(1, "afegcbdih", Invariant("a b")),
        subgroup(1, "abcdefghi", Invariant("a e")),
        subgroup(1, "aiegfbdch", Invariant("a-b d-i")),
    ]),
    group((9, 7), "C3^2:C3", 27, Even, 0xa01, "hfbiacdeg iadecfghb", &[
        subgroup(2, "ahcbfdige", Invariant("a c")),
        subgroup(2, "agcbhdife", Invariant("a d")),
        subgroup(2, "abcdefghi", Invariant("a-b c-d")),
    ]),
    group((9, 8), "S3 x S3", 36, Odd, 0x2000819, "gfbaiedch fgecdbiah", &[
        subgroup(4, "adfichbeg", Invariant("a-b a-i b-i")),
        subgroup(4, "abcdefghi", Invariant("abi-cde abi-fgh cde-fgh")),
    ]),
    group((9, 9), "C3^2:C4", 36, Even, 0x20811, "dcbaihgfe aedhibcgf", &[
        subgroup(5, "abcdefghi", Invariant("a b i")),
    ]),
    group((9, 10), "C9:C6", 54, Even, 0x21000a11, "ieafbgchd hiabcdefg", &[
        subgroup(6, "abcdefghi", Invariant("a-d a-g d-g")),
        subgroup(3, "abcdefghi", Invariant("a c")),
    ]),
    group((9, 11), "E(9):6=1/2[3^2:2]S(3)", 54, Even, 0x1000a11, "fhdceaibg ghabiecdf", &[
        subgroup(7, "abcdefghi", Invariant("abi-cde abi-fgh cde-fgh")),
        subgroup(5, "abcdefghi", Invariant("a c")),
    ]),
    group((9, 12), "[3^2]S(3)", 54, Odd, 0x2000a09, "ghdecbiaf cdfghabie iadecfghb", &[
        subgroup(4, "achiegbdf", Invariant("a d")),
        subgroup(4, "aegidfbch", Invariant("a e")),
        subgroup(4, "adfichbeg", Invariant("a d")),
    ]),
    group((9, 13), "E(9):D_6=[3^2:2]3=[1/2.S(3)^2]3", 54, Odd, 0x2000a09, "fgabicdeh bacedfhgi", &[
        subgroup(4, "abghfecdi", Invariant("a f-h")),
    ]),
    group((9, 14), "C3^2:Q8", 72, Even, 0x20811, "faidhgbce ifdagebhc", &[
        subgroup(9, "ahdbfeigc", Invariant("a b")),
        subgroup(9, "abcdefghi", Invariant("a c")),
        subgroup(9, "afcbgdihe", Invariant("a d")),
    ]),
    group((9, 15), "AGL(1,9)", 72, Odd, 0x10020811, "cbihdeafg acfbdgieh", &[]),
    group((9, 16), "C3^2:D4", 72, Odd, 0x2020819, "cbafedihg fhibaedcg", &[
        subgroup(8, "aehidgbcf", Invariant("a b")),
        subgroup(8, "ahigefdbc", Invariant("a c")),
    ]),
    group((9, 17), "C3 wr C3", 81, Even, 0x20000a21, "cdfghabie hfbiaecdg", &[
        subgroup(6, "acfbdgieh", Invariant("a b c g")),
        subgroup(6, "afebgcihd", Invariant("a a c c h")),
        subgroup(7, "abcdefghi", Invariant("a-b b-c g-h")),
    ]),
    group((9, 18), "E(9):D_12=[3^2:2]S(3)=[1/2.S(3)^2]S(3)", 108, Odd, 0x3000a19, "iaghfcdeb edhgfaibc", &[
        subgroup(12, "abcdefghi", Invariant("a a i")),
        subgroup(13, "abcdefghi", Invariant("abi-cde abi-fgh cde-fgh")),
        subgroup(8, "acgiefbdh", Invariant("a c")),
    ]),
    group((9, 19), "AGammaL(1,9)", 144, Odd, 0x12020819, "fdahcigeb dcgfhibae", &[
        subgroup(15, "abcdefghi", Invariant("a a b c")),
        subgroup(16, "abcdefghi", Invariant("a b")),
    ]),
    group((9, 20), "C3 wr S3", 162, Odd, 0x22800b29, "cdhfgbiae fgcdeiabh", &[
        subgroup(12, "abcdefghi", Invariant("a a c h i")),
    ]),
    group((9, 21), "1/2.[3^3:2]S(3)", 162, Even, 0x21000a31, "hfabicdeg hgedcibaf fgbiacdeh", &[
        subgroup(17, "abcdefghi", Invariant("abi-cde abi-fgh cde-fgh")),
        subgroup(10, "acfbdgieh", Invariant("a a c h")),
        subgroup(10, "adfichbeg", Invariant("a b c g")),
        subgroup(11, "abcdefghi", Invariant("a b c g")),
    ]),
    group((9, 22), "[3^3:2]3", 162, Odd, 0x22000a29, "edgfhaibc cehgfaibd", &[
        subgroup(13, "abdecfghi", Invariant("a c f")),
    ]),
    group((9, 23), "ASL(2,3)", 216, Even, 0x1020a11, "hcbfdigea cfbehadgi", &[
        subgroup(14, "abcdefghi", Invariant("a b c e")),
        subgroup(11, "abcdefghi", Invariant("a b")),
    ]),
    group((9, 24), "[3^3:2]S(3)", 324, Odd, 0x23800b39, "gfdceibah gfibacedh", &[
        subgroup(20, "abcdefghi", Invariant("a-b a-i b-i")),
        subgroup(22, "abcdefghi", Invariant("abi-cde abi-fgh cde-fgh")),
        subgroup(18, "abghfdeci", Invariant("a b c d f")),
    ]),
    group((9, 25), "[1/2.S(3)^3]3", 324, Even, 0x20000aa5, "ecghfbiad degfhbaic", &[
        subgroup(17, "abcdefghi", Invariant("a-b a-i b-i")),
    ]),
    group((9, 26), "AGL(2,3)", 432, Odd, 0x13020a19, "cghidefab hdgcbeafi", &[
        subgroup(19, "abcdefghi", Invariant("a b c d g")),
        subgroup(18, "abcdefghi", Invariant("a b")),
    ]),
    group((9, 27), "PSL(2,8)", 504, Even, 0x24000811, "fdiebgach daghibfec", &[
        subgroup(3, "afhcdibge", Invariant("a-b f-i")),
    ]),
    group((9, 28), "S3 wr C3", 648, Odd, 0x22000eef, "bacedfghi fgibaecdh", &[
        subgroup(22, "abecdgfhi", Invariant("a-b a-i abi-fgh b-i c-d c-e d-e")),
    ]),
    group((9, 29), "[1/2.S(3)^3]S(3)", 648, Odd, 0x22804bad, "degfhbaic dcaibfghe", &[
        subgroup(20, "aiedchfgb", Invariant("a-b a-i b-i")),
    ]),
    group((9, 30), "1/2[S(3)^3]S(3)", 648, Even, 0x21012ab5, "dciabfghe hfdcebiag", &[
        subgroup(25, "abcdefghi", Invariant("abi-cde abi-fgh cde-fgh")),
        subgroup(21, "abecdgfhi", Invariant("a-b a-i b-i c-f")),
    ]),
    group((9, 31), "S3 wr S3", 1296, Odd, 0x23816fff, "fgbaidech ecaibgfhd", &[
        subgroup(28, "abcdefghi", Invariant("abi-cde abi-fgh cde-fgh")),
        subgroup(29, "abcdefghi", Invariant("a-b a-i b-i c-d c-e d-e f-g f-h g-h")),
        subgroup(24, "aidcefghb", Invariant("a-b a-i b-i c-d c-e d-e")),
    ]),
    group((9, 32), "PGammaL(2,8)", 1512, Even, 0x25000a11, "abhcfdeig dcgaifebh", &[
        subgroup(27, "abcdefghi", Invariant("a a b b c d")),
        subgroup(10, "afihecdgb", Invariant("a d")),
    ]),
    group((9, 33), "A9", 181440, Even, 0x25372ab5, "bcdefghia abcdefhig", &[
        subgroup(30, "abdefghic", Design("ab")),
        subgroup(23, "adcfiehbg", Design("abc")),
        subgroup(32, "aeifcbdhg", Invariant("a a b c d h")),
        subgroup(32, "adghcbefi", Invariant("a a b c d g")),
    ]),
    group((9, 34), "S9", 362880, Odd, 0x3fffffff, "bcdefghia bacdefghi", &[
        subgroup(31, "abdefghic", Design("ab")),
        subgroup(26, "adficbehg", Design("abc")),
    ]),
];
