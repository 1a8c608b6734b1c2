--  Finding a key in a hashed or an ordered table. The relation is equivalence for the first, and "<" for the second.

with Ada.Containers.Tables; use Ada.Containers.Tables;

generic
   type Key_Type (<>) is private;
   with function Key_At (T : Table; N : Node) return Key_Type;
   with function Hash (Key : Key_Type) return Hash_Type;
   with function Relation (Left, Right : Key_Type) return Boolean;
package Ada.Containers.Searches is
   pragma Pure;

   --  Where a key is, or else what Attach needs to put it there.
   type Outcome is record
      Found  : Node := None;
      Before : Node := None;
      Hash   : Hash_Type := 0;
   end record;

   function Locate (T : Table; Key : Key_Type) return Outcome;

   function Ceiling (T : Table; Key : Key_Type) return Node is (Locate (T, Key).Before);
   function Floor (T : Table; Key : Key_Type) return Node;
   function Are_Equivalent (Form : Shape; Left, Right : Key_Type) return Boolean;
end Ada.Containers.Searches;
