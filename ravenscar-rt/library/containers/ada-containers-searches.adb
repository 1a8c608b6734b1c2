with Ada.Containers.Tampering; use Ada.Containers.Tampering;

package body Ada.Containers.Searches is

   function Locate (T : Table; Key : Key_Type) return Outcome is
      function Is_Related (N : Node) return Boolean is (Relation (Key_At (T, N), Key));
      function In_Bucket is new Probe (Is_Related);
      function In_Order is new Partition_Point (Is_Related);

      Lock   : constant Guard := Locking (T.Head);
      Result : Outcome;
   begin
      if T.Form = Hashed then
         Result.Hash := Hash (Key);
         Result.Found := In_Bucket (T, Result.Hash);
      else
         Result.Before := In_Order (T);
         if Result.Before /= None and then not Relation (Key, Key_At (T, Result.Before)) then
            Result.Found := Result.Before;
         end if;
      end if;
      return Result;
   end Locate;

   function Floor (T : Table; Key : Key_Type) return Node is
      Place : constant Outcome := Locate (T, Key);
   begin
      if Place.Found /= None then
         return Place.Found;
      end if;
      return (if Place.Before = None then Last (T) else Previous (T, Place.Before));
   end Floor;

   function Are_Equivalent (Form : Shape; Left, Right : Key_Type) return Boolean is
     (if Form = Hashed then Relation (Left, Right) else not (Relation (Left, Right) or else Relation (Right, Left)));
end Ada.Containers.Searches;
