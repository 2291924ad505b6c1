# Prints the Small Groups library, a group to a line, for tabulateSmallGroups.js.
#
# A solvable group is [order, number, relative orders, relations]. Row i of the relations holds the power of the i-th
# generator of a polycyclic sequence and then its conjugates of the later ones, each element as the number whose digits
# are its exponents. Any other group is [order, number, generators], each generator as it permutes the elements.

PrintSmallGroup := function(order, number)
  local G, pcgs, n, orders, places, elements;
  G := SmallGroup(order, number);
  if IsPcGroup(G) then
    pcgs := FamilyPcgs(G);
    n := Length(pcgs);
    orders := RelativeOrders(pcgs);
    places := List([1 .. n], i -> Product(orders{[i + 1 .. n]}));
    Print([order, number, List(orders, p -> p), List([1 .. n], i -> Concatenation(
      [ExponentsOfRelativePower(pcgs, i) * places],
      List([i + 1 .. n], j -> ExponentsOfConjugate(pcgs, j, i) * places)))], "\n");
  else
    elements := AsSSortedList(G);
    Print([order, number, List(GeneratorsOfGroup(G), g -> List(elements, x -> Position(elements, x * g) - 1))], "\n");
  fi;
end;;

SetPrintFormattingStatus("*stdout*", false);
for order in [1 .. 500] do
  for number in [1 .. NrSmallGroups(order)] do PrintSmallGroup(order, number); od;
od;
QUIT;
