--  The 'Old in a consequence of Contract_Cases is evaluated only if the guard holds.
with Ada.Assertions;
with Ada.Text_IO; use Ada.Text_IO;

procedure Guarded_Cases is
   procedure Add (Target : access Integer; Amount : Integer)
     with Contract_Cases => (Target = null => Amount /= 0, others => Target.all > Target.all'Old)
   is
   begin
      if Target /= null then
         Target.all := Target.all + Amount;
      end if;
   end Add;

   Count : aliased Integer := 0;
begin
   Add (null, 1);
   Add (Count'Access, 2);
   Put_Line (Integer'Image (Count));
   Add (Count'Access, -1);
exception
   when Ada.Assertions.Assertion_Error =>
      Put_Line ("refused");
end Guarded_Cases;
