procedure Returns is
   type Root is tagged null record;
   type Holder (Item : access Integer) is null record;

   generic
   package Failing is
      Failure : exception;
   end Failing;

   generic
      with package Formal is new Failing;
   procedure Guard;

   procedure Guard is
   begin
      return 1;  --  ERROR: E06316
   exception
      when Formal.Failure => null;  --  ERROR: E11303
   end Guard;

   package Start is
   end Start;

   package body Start is
   begin
      return;  --  ERROR: E06314
   end Start;

   procedure Halt with No_Return is
   begin
      return;  --  ERROR: E06317
   end Halt;

   function Silent return Integer is
   begin
      null;
   end Silent;  --  ERROR: E06313

   function Count (Which : Integer) return Natural is
   begin
      case Which is
         when 1 => return;  --  ERROR: E06315
         when 2 => return R : Integer := 1;  --  ERROR: E06318
         when 3 => return R : aliased Natural := 1;  --  ERROR: E06322
         when 4 => return R : constant Natural;  --  ERROR: E06323
         when others =>
            return R : Natural do
               return S : Natural;  --  ERROR: E06321
            end return;
      end case;
   end Count;

   function Any return Root'Class is
      type Local is new Root with null record;
   begin
      return Local'(null record);  --  ERROR: E06319
   end Any;

   function Hold return Holder is
      Local : aliased Integer := 0;
   begin
      return (Item => Local'Access);  --  ERROR: E06320
   end Hold;
begin
   null;
end Returns;
