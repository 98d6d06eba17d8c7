# Writes the tables in src/transitive/table. From crates/galois, with GAP 4.12 and its packages transgrp, primgrp and smallgrp:
#
#     gap -q tools/transitive.g
#
# The groups and their numbers are Butler and McKay's (1983), and the names not listed below are Conway, Hulpke and
# McKay's (1998). Generators, subgroups and invariants are computed here; src/transitive/mod.rs explains the rows.

LoadPackage("transgrp");

FamiliarNames := rec(
  1 := rec(1 := "C1"),
  2 := rec(1 := "C2"),
  3 := rec(1 := "C3"),
  4 := rec(1 := "C4", 2 := "V4", 3 := "D4"),
  5 := rec(1 := "C5", 2 := "D5", 3 := "F20"),
  6 := rec(1 := "C6", 2 := "S3", 3 := "D6", 4 := "A4", 5 := "C3 x S3", 6 := "C2 x A4", 7 := "S4", 8 := "S4",
    9 := "S3 x S3", 10 := "C3^2:C4", 11 := "C2 x S4", 12 := "PSL(2,5)", 13 := "S3 wr C2", 14 := "PGL(2,5)"),
  7 := rec(1 := "C7", 2 := "D7", 3 := "F21", 4 := "F42", 5 := "PSL(3,2)"),
  8 := rec(1 := "C8", 2 := "C4 x C2", 3 := "C2^3", 4 := "D4", 5 := "Q8", 6 := "D8", 7 := "C8:C2", 8 := "SD16",
    9 := "C2 x D4", 12 := "SL(2,3)", 13 := "C2 x A4", 14 := "S4", 17 := "C4 wr C2", 18 := "V4 wr C2", 23 := "GL(2,3)",
    24 := "C2 x S4", 25 := "AGL(1,8)", 27 := "C2 wr C4", 31 := "C2 wr V4", 35 := "C2 wr D4", 36 := "AGammaL(1,8)",
    37 := "PSL(2,7)", 38 := "C2 wr A4", 42 := "A4 wr C2", 43 := "PGL(2,7)", 44 := "C2 wr S4", 47 := "S4 wr C2",
    48 := "AGL(3,2)"),
  9 := rec(1 := "C9", 2 := "C3^2", 3 := "D9", 4 := "C3 x S3", 5 := "C3^2:C2", 6 := "C9:C3", 7 := "C3^2:C3",
    8 := "S3 x S3", 9 := "C3^2:C4", 10 := "C9:C6", 14 := "C3^2:Q8", 15 := "AGL(1,9)", 16 := "C3^2:D4",
    17 := "C3 wr C3", 19 := "AGammaL(1,9)", 20 := "C3 wr S3", 23 := "ASL(2,3)", 26 := "AGL(2,3)", 27 := "PSL(2,8)",
    28 := "S3 wr C3", 31 := "S3 wr S3", 32 := "PGammaL(2,8)"),
  10 := rec(1 := "C10", 2 := "D5", 3 := "D10", 4 := "F20", 5 := "C2 x F20", 6 := "C5 wr C2", 7 := "A5",
    9 := "D5 x D5", 11 := "C2 x A5", 12 := "S5", 13 := "S5", 14 := "C2 wr C5", 21 := "D5 wr C2", 22 := "C2 x S5",
    23 := "C2 wr D5", 26 := "PSL(2,9)", 29 := "C2 wr F20", 30 := "PGL(2,9)", 31 := "M10", 32 := "S6",
    33 := "F20 wr C2", 35 := "PGammaL(2,9)", 36 := "C2 wr A5", 39 := "C2 wr S5", 40 := "A5 wr C2", 43 := "S5 wr C2"),
  11 := rec(1 := "C11", 2 := "D11", 3 := "F55", 4 := "F110", 5 := "PSL(2,11)", 6 := "M11"));

# Above this index, a subgroup of Sn or An that keeps a family of subsets is proved through that family.
DesignIndex := 40;

Letters := points -> "abcdefghijk"{points};
Word := {g, n} -> Letters(OnTuples([1 .. n], g));
IsEvenGroup := G -> ForAll(GeneratorsOfGroup(G), g -> SignPerm(g) = 1);

FewGenerators := function(G)
  local count, try, gens;
  for count in [0 .. 8] do
    for try in [1 .. 60] do
      gens := List([1 .. count], i -> Random(G));
      if Size(Group(gens, ())) = Size(G) then return gens; fi;
    od;
  od;
end;

StandardGroup := function(n, k)
  if n = 1 then return Group(()); fi;
  if k = NrTransitiveGroups(n) then return SymmetricGroup(n); fi;
  if k = NrTransitiveGroups(n) - 1 then return AlternatingGroup(n); fi;
  return Group(FewGenerators(TransitiveGroup(n, k)));
end;

GroupName := function(n, k)
  if IsBound(FamiliarNames.(n).(k)) then return FamiliarNames.(n).(k); fi;
  return ReplacedString(Name(TransitiveGroup(n, k)), " ", "");
end;

CycleTypeBits := function(G, n)
  local types;
  types := Set(ConjugacyClasses(G), class -> Reversed(SortedList(CycleLengths(Representative(class), [1 .. n]))));
  return Sum(types, type -> 2 ^ (Position(Partitions(n), type) - 1));
end;

# A linear form is a pair of disjoint sets: the sum over the first minus the sum over the second, which is empty or
# greater. A term is a sign and a sorted list of forms, and stands for their product.

OnTerms := function(term, g)
  local sign, forms, form;
  sign := term[1];
  forms := List(term[2], form -> OnTuplesSets(form, g));
  for form in [1 .. Length(forms)] do
    if forms[form][2] <> [] and forms[form][2] < forms[form][1] then
      forms[form] := Reversed(forms[form]);
      sign := -sign;
    fi;
  od;
  return Immutable([sign, SortedList(forms)]);
end;

# The orbit of a term, or fail if it is longer than limit or its sum cancels.
TermOrbit := function(H, term, limit)
  local orbit, seen, known, g, image;
  orbit := [term];
  seen := Set([Immutable(term)]);
  for known in orbit do
    for g in GeneratorsOfGroup(H) do
      image := OnTerms(known, g);
      if not image in seen then
        if Length(orbit) >= limit or [-image[1], image[2]] in seen then return fail; fi;
        Add(orbit, image);
        AddSet(seen, image);
      fi;
    od;
  od;
  return orbit;
end;

# H is maximal in L, so an H-invariant that L does not keep has the stabiliser H. One point shows that.
IsPrimitiveInvariant := function(L, orbit, n)
  local point, value;
  point := List([1 .. n], i -> Random(1, 10 ^ 6));
  value := x -> Sum(orbit, term -> term[1] * Product(term[2], form -> Sum(x{form[1]}) - Sum(x{form[2]})));
  return ForAny(GeneratorsOfGroup(L), g -> value(Permuted(point, g)) <> value(point));
end;

# The factors that invariants are made of: block sums, their differences, and Vandermonde determinants of the blocks
# of one system inside one block, or inside every block, of a coarser system.
Atoms := function(L, n)
  local systems, atoms, fine, coarse, differences, vandermondes;
  systems := List(Concatenation([[1], [1 .. n]], AllBlocks(L)), block -> Set(Orbit(L, Set(block), OnSets)));
  atoms := [];
  for fine in Filtered(systems, system -> Length(system) > 1) do
    Add(atoms, List(fine, block -> [[block, []]]));
    for coarse in Filtered(systems, system -> system <> fine and IsSubset(system[1], fine[1])) do
      differences := block -> Combinations(Filtered(fine, part -> IsSubset(block, part)), 2);
      vandermondes := List(coarse, differences);
      Append(atoms, [vandermondes, [Concatenation(vandermondes)], List(Concatenation(vandermondes), form -> [form])]);
    od;
  od;
  return atoms;
end;

# The word operations of evaluating at all the cosets and then proving one value, for roots of about 10 bits.
InvariantCost := function(degree, terms, index)
  local words;
  words := bits -> (2 + QuoInt(bits, 64)) ^ 2;
  return terms * degree * index * words(10 * degree + 32) + (terms * degree + 300) * words(10 * degree * index);
end;

# The forms of a cheap term whose orbit sum has the stabiliser H in L, from a random search.
CheapInvariant := function(L, H, n)
  local best, index, consider, shape, try, points, atoms;
  best := rec(cost := infinity);
  index := Index(L, H);
  consider := function(forms)
    local fixed, limit, orbit;
    limit := 20 + try;
    if best.cost < infinity then
      fixed := InvariantCost(Length(forms), 0, index);
      limit := QuoInt(best.cost - fixed - 1, InvariantCost(Length(forms), 1, index) - fixed);
    fi;
    if limit < 1 then return; fi;
    orbit := TermOrbit(H, [1, SortedList(forms)], limit);
    if orbit <> fail and IsPrimitiveInvariant(L, orbit, n) then
      best := rec(forms := Minimum(List(orbit, term -> term[2])), cost := InvariantCost(Length(forms), Length(orbit), index));
    fi;
  end;
  atoms := Atoms(L, n);
  try := 0;
  while try < 150 or best.cost = infinity or try < Minimum(2000, best.cost / 100) do
    try := try + 1;
    if try mod 4 = 0 then
      shape := Random(Filtered(Partitions(Random(2, 7)), shape -> Length(shape) < n));
      points := Shuffle([1 .. n]);
      consider(Concatenation(List([1 .. Length(shape)], i -> ListWithIdenticalEntries(shape[i], [[points[i]], []]))));
    else
      consider(Concatenation(List([1 .. Random(1, 4)], i -> Random(Random(atoms)))));
    fi;
  od;
  return best.forms;
end;

# A block of the shortest orbit of H on the smallest subsets that it does not permute transitively, or fail.
DesignBlock := function(H, n)
  local size, orbits;
  for size in [2 .. QuoInt(n, 2)] do
    orbits := ShallowCopy(Orbits(H, Combinations([1 .. n], size), OnSets));
    SortBy(orbits, Length);
    if Length(orbits) > 1 then return Minimum(orbits[1]); fi;
  od;
  return fail;
end;

HasDesign := {L, H, n} -> Size(L) >= Factorial(n) / 2 and Index(L, H) > DesignIndex and DesignBlock(H, n) <> fail;

Witness := function(L, H, n)
  local text;
  if HasDesign(L, H, n) then return Concatenation("Design(\"", Letters(DesignBlock(H, n)), "\")"); fi;
  text := form -> JoinStringsWithSeparator(List(Filtered(form, side -> side <> []), Letters), "-");
  return Concatenation("Invariant(\"", JoinStringsWithSeparator(List(CheapInvariant(L, H, n), text), " "), "\")");
end;

# The degree of the resolvent that proves a descent, with a design counted as cheaper than an invariant.
ProofSize := function(L, H, n)
  if HasDesign(L, H, n) then return Binomial(n, Length(DesignBlock(H, n))) / 2; fi;
  return Index(L, H);
end;

# The discriminant decides parity, so only the subgroups with the parity of L are listed, the cheapest first.
SubgroupRows := function(L, n, groups)
  local subgroups;
  subgroups := Filtered(MaximalSubgroupClassReps(L),
    H -> IsTransitive(H, [1 .. n]) and IsEvenGroup(H) = IsEvenGroup(L));
  # A short cut: PSL(2,11) has a design of triples, so its subgroups need not pay for the quintuples of M11.
  if n = 11 and IsNaturalAlternatingGroup(L) then Append(subgroups, [groups[5], groups[5] ^ (1, 2)]); fi;
  StableSortBy(subgroups, H -> [ProofSize(L, H, n), -Size(H), TransitiveIdentification(H)]);
  return List(subgroups, function(H)
    local k, by;
    k := TransitiveIdentification(H);
    by := RepresentativeAction(SymmetricGroup(n), groups[k], H);
    Assert(0, groups[k] ^ by = H);
    return StringFormatted("        subgroup({}, \"{}\", {}),\n", k, Word(by, n), Witness(L, groups[k] ^ by, n));
  end);
end;

WriteDegree := function(out, n)
  local groups, k, G, rows;
  Reset(GlobalMersenneTwister, n);
  if n = 1 then groups := [Group(())]; else groups := List([1 .. NrTransitiveGroups(n)], k -> StandardGroup(n, k)); fi;
  AppendTo(out, "\n#[rustfmt::skip]\npub(super) static DEGREE_", n, ": [Transitive; ", Length(groups), "] = [\n");
  for k in [1 .. Length(groups)] do
    G := groups[k];
    AppendTo(out, "    group((", n, ", ", k, "), \"", GroupName(n, k), "\", ", Size(G), ", ",
      ["Odd", "Even"][Position([false, true], IsEvenGroup(G))], ", 0x", LowercaseString(HexStringInt(CycleTypeBits(G, n))),
      ", \"", JoinStringsWithSeparator(List(GeneratorsOfGroup(G), g -> Word(g, n)), " "), "\", &[");
    if n > 1 then rows := SubgroupRows(G, n, groups); else rows := []; fi;
    if rows <> [] then AppendTo(out, "\n", Concatenation(rows), "    "); fi;
    AppendTo(out, "]),\n");
  od;
  AppendTo(out, "];\n");
end;

WriteTable := function(file, title, degrees)
  local out, n;
  out := OutputTextFile(Concatenation("src/transitive/table/", file, ".rs"), false);
  SetPrintFormattingStatus(out, false);
  AppendTo(out, "//! The transitive groups of degree ", title, ". Written by `tools/transitive.g`: do not edit.\n\n");
  AppendTo(out, "use super::*;\n");
  for n in degrees do WriteDegree(out, n); od;
  CloseStream(out);
end;

WriteTable("up_to_7", "up to 7", [1 .. 7]);
for n in [8 .. 11] do WriteTable(Concatenation("degree_", String(n)), String(n), [n]); od;
QuitGap();
