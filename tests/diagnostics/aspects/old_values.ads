package Old_Values is
   type Row is array (1 .. 4) of Integer;
   type Reading (Is_Valid : Boolean := False) is record
      Count : Integer;
      case Is_Valid is
         when True =>
            Value : Integer;
         when False =>
            null;
      end case;
   end record;

   procedure Bump (Cells : in out Row; Index : Integer)
     with Post => (if Index in Row'Range then Cells (Index) > Cells (Index)'Old);  --  ERROR: E06331
   procedure Bump (Target : access Integer)
     with Post => Target = null or else Target.all > Target.all'Old;  --  ERROR: E06331
   procedure Bump (Item : in out Reading)
     with Post => Item.Is_Valid and then Item.Value > Item.Value'Old;  --  ERROR: E06331

   procedure Drop (Cells : in out Row; Index : Integer)
     with Post => Cells (Index)'Old > 0 and then Cells (1) = Cells (1)'Old and then Cells (Index) < Cells'Old (Index);
   procedure Drop (Item : in out Reading)
     with Post => (if Item.Is_Valid then Item.Count < Item.Count'Old);

   package Warned is
      pragma Unevaluated_Use_Of_Old (Warn);
      procedure Clear (Target : access Integer)
        with Post => Target = null or else Target.all'Old /= 0;  --  WARNING: W06331
   end Warned;

   package Allowed is
      pragma Unevaluated_Use_Of_Old (Allow);
      procedure Clear (Target : access Integer) with Post => Target = null or else Target.all'Old /= 0;
   end Allowed;

   subtype Small is Integer with Predicate_Failure => "too large";  --  ERROR: E03515
end Old_Values;
