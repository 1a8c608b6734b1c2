package Hidden_Tag is
   type Quiet is private;
private
   type Quiet is tagged null record;
end Hidden_Tag;

package Hidden_Tag.Child is
   type Loud is new Quiet;  --  ERROR: E07703
end Hidden_Tag.Child;
