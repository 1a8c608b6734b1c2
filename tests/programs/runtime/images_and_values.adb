--  'Image, 'Value and 'Width of every kind of scalar type, with values that the compiler cannot fold.

with Ada.Text_IO; use Ada.Text_IO;

procedure Images_And_Values is
   type Colour is (Red, Light_Green, 'x');
   type Huge is mod 2**64;
   type Volts is delta 0.001 range -100.0 .. 100.0;
   type Money is delta 0.01 digits 18;

   generic
      type Item is private;
      with function Value (Text : String) return Item;
      with function Image (Value : Item) return String;
   procedure Try (Text : String);

   procedure Try (Text : String) is
   begin
      Put_Line ("[" & Text & "] " & Image (Value (Text)));
   exception
      when Constraint_Error =>
         Put_Line ("[" & Text & "] is refused");
   end Try;

   procedure Try_Integer is new Try (Integer, Integer'Value, Integer'Image);
   procedure Try_Long is new Try (Long_Long_Integer, Long_Long_Integer'Value, Long_Long_Integer'Image);
   procedure Try_Huge is new Try (Huge, Huge'Value, Huge'Image);
   procedure Try_Colour is new Try (Colour, Colour'Value, Colour'Image);
   procedure Try_Character is new Try (Character, Character'Value, Character'Image);
   procedure Try_Float is new Try (Float, Float'Value, Float'Image);
   procedure Try_Double is new Try (Long_Float, Long_Float'Value, Long_Float'Image);
   procedure Try_Volts is new Try (Volts, Volts'Value, Volts'Image);
   procedure Try_Money is new Try (Money, Money'Value, Money'Image);
   procedure Try_Duration is new Try (Duration, Duration'Value, Duration'Image);

   procedure Show_Widths (Last : Integer; Top : Colour) is
      subtype Numbers is Integer range -5 .. Last;
      subtype Colours is Colour range Red .. Top;
   begin
      Put_Line (Integer'Image (Numbers'Width) & Integer'Image (Colours'Width));
   end Show_Widths;

   function Text (Item : String) return String is (Item);
begin
   Try_Integer ("  -2147483648 ");
   Try_Integer ("2147483648");
   Try_Integer ("+1_000");
   Try_Integer ("16#Ff#e2");
   Try_Integer ("2:101:");
   Try_Integer ("1__0");
   Try_Integer ("8#8#");
   Try_Integer ("1.0");
   Try_Integer ("");
   Try_Long ("-9223372036854775808");
   Try_Long ("9223372036854775808");
   Try_Huge ("18446744073709551615");
   Try_Huge ("18446744073709551616");
   Try_Colour (" light_GREEN ");
   Try_Colour ("'x'");
   Try_Colour ("'X'");
   Try_Colour ("light");
   Try_Character ("nul");
   Try_Character ("Reserved_153");
   Try_Character ("' '");
   Try_Character ("'ab'");
   Try_Float ("1");
   Try_Float ("-9.999999");
   Try_Float ("3.4028234e38");
   Try_Float ("16#1.8#e-2");
   Try_Float ("1.5e-40");
   Try_Float ("1.e");
   Try_Double ("1.7976931348623157e308");
   Try_Double ("0.000123456789012345678");
   Try_Double (".5");
   Try_Volts ("-12.3456");
   Try_Money ("1234567890123456.78");
   Try_Duration ("86400.000000001");
   Show_Widths (12_345, Light_Green);
   Show_Widths (-6, Red);

   --  Halfway between two numbers goes to the even one, and any later digit decides otherwise.
   pragma Assert (Float'Value (Text ("16777217")) = 16_777_216.0);
   pragma Assert (Float'Value (Text ("16777219")) = 16_777_220.0);
   pragma Assert (Float'Value (Text ("16777217.00000000000000000000000000000000000001")) = 16_777_218.0);
   pragma Assert (Long_Float'Value (Text ("1.00000000000000011102230246251565404236316680908203125")) = 1.0);
   pragma Assert (Long_Float'Value (Text ("1.00000000000000011102230246251565404236316680908203126")) > 1.0);
   pragma Assert (Long_Float'Value (Text ("4.9e-324")) = Long_Float'Succ (0.0));
   pragma Assert (Long_Float'Value (Text ("2.4e-324")) = 0.0);
   pragma Assert (Long_Float'Value (Text ("1e-99999")) = 0.0);
   pragma Assert (Integer'Wide_Value (Integer'Wide_Image (Integer'Value (Text ("-42")))) = -42);
end Images_And_Values;
