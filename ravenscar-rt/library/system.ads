--  The characteristics of the machine (RM 13.7).

package System is
   pragma Pure;

   type Name is (Ada_Arm);
   System_Name : constant Name := Ada_Arm;

   Min_Int : constant := -2**63;
   Max_Int : constant := 2**63 - 1;

   Max_Binary_Modulus    : constant := 2**64;
   Max_Nonbinary_Modulus : constant := 2**32 - 1;

   Max_Base_Digits : constant := 15;
   Max_Digits      : constant := 15;

   Max_Mantissa : constant := 63;
   Fine_Delta   : constant := 2.0**(-63);

   Tick : constant := 0.000_001;

   type Address is private;
   pragma Preelaborable_Initialization (Address);
   Null_Address : constant Address;

   Storage_Unit : constant := 8;
   Word_Size    : constant := 32;
   Memory_Size  : constant := 2**32;

   function "<" (Left, Right : Address) return Boolean;
   function "<=" (Left, Right : Address) return Boolean;
   function ">" (Left, Right : Address) return Boolean;
   function ">=" (Left, Right : Address) return Boolean;

   type Bit_Order is (High_Order_First, Low_Order_First);
   Default_Bit_Order : constant Bit_Order := Low_Order_First;

   subtype Any_Priority is Integer range 0 .. 255;
   subtype Priority is Any_Priority range 0 .. 240;
   subtype Interrupt_Priority is Any_Priority range 241 .. 255;

   Default_Priority : constant Priority := 120;

   --  GNAT's additions.
   Max_Priority           : constant Positive := Priority'Last;
   Max_Interrupt_Priority : constant Positive := Interrupt_Priority'Last;

private

   type Address is mod 2**32;
   Null_Address : constant Address := 0;

   type Address_Bits is mod 2**32;

   function "<" (Left, Right : Address) return Boolean is (Address_Bits (Left) < Address_Bits (Right));
   function "<=" (Left, Right : Address) return Boolean is (Address_Bits (Left) <= Address_Bits (Right));
   function ">" (Left, Right : Address) return Boolean is (Address_Bits (Left) > Address_Bits (Right));
   function ">=" (Left, Right : Address) return Boolean is (Address_Bits (Left) >= Address_Bits (Right));

end System;
