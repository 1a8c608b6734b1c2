with Interfaces.C; use Interfaces.C;

package Peers is
   type Vector is record
      X, Y, Z : Float;
   end record with Convention => C_Pass_By_Copy;

   type Complex is record
      Re, Im : Long_Float;
   end record with Convention => C_Pass_By_Copy;

   type Stamp is record
      Ticks : Long_Long_Integer;
      Unit  : Integer;
   end record with Convention => C_Pass_By_Copy;

   type Halves is record
      Low, High : short;
   end record with Convention => C_Pass_By_Copy;

   type Items is array (1 .. 5) of Integer with Convention => C;
   type Row is record
      Item : Items;
   end record with Convention => C_Pass_By_Copy;

   type Step is access function (Value : Integer) return Integer with Convention => C;

   function Scale (Add : Integer; V : Vector; By : Float) return Vector is (V.X * By, V.Y * By, V.Z + Float (Add))
     with Export, Convention => C, External_Name => "ada_scale";
   function Conjugate (Add : Float; Z : Complex) return Complex is (Z.Re + Long_Float (Add), -Z.Im)
     with Export, Convention => C, External_Name => "ada_conjugate";
   function Later (Unit : Integer; S : Stamp; By : Long_Long_Integer) return Stamp is (S.Ticks + By, S.Unit + Unit)
     with Export, Convention => C, External_Name => "ada_later";
   function Swap (H : Halves) return Halves is (H.High, H.Low)
     with Export, Convention => C, External_Name => "ada_swap";
   function Sum (A, B : Integer; R : Row; C : signed_char) return Integer is
     (A + B + R.Item (1) + R.Item (5) + Integer (C))
     with Export, Convention => C, External_Name => "ada_sum";
   function Double (Value : Integer) return Integer is (2 * Value) with Convention => C;

   function C_Scale (V : Vector; By : Float) return Vector with Import, Convention => C;
   function C_Conjugate (Z : Complex) return Complex with Import, Convention => C;
   function C_Later (Unit : Integer; S : Stamp) return Stamp with Import, Convention => C;
   function C_Swap (H : Halves) return Halves with Import, Convention => C;
   function C_Sum (R : Row; Next : Step) return Integer with Import, Convention => C;
   C_Counter : Integer with Import, Convention => C;
end Peers;
