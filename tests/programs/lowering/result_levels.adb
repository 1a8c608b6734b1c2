--  The accessibility levels of conditional expressions, and of function results (RM 3.10.2(9.1, 10.1)).
with Ada.Text_IO; use Ada.Text_IO;

procedure Result_Levels is
   type Link is access all Integer;
   type View (Target : access Integer) is null record;
   type View_Link is access View;

   type Shape is tagged null record;
   type Attached (Target : access Integer) is new Shape with null record;

   Outer : aliased Integer := 1;
   Kept  : Link;
   Alone : access Integer;
   Made  : View_Link;

   procedure Keep (Target : access Integer) is
   begin
      Kept := Link (Target);
   end Keep;

   function Same (Target : access Integer) return access Integer is (Target);

   function Either (First : Boolean; Left, Right : access Integer) return access Integer is
     (if First then Left else Right);

   function Either_View (First : Boolean; Left, Right : access Integer) return View is
     (if First then (Target => Left) else (Target => Right));

   function Attach (Target : access Integer) return Shape'Class is (Attached'(Target => Target));

   function View_Of (Target : aliased in out Integer) return View is (Target => Target'Access);

   function Local_Variable return access Integer is
      Local   : aliased Integer := 2;
      Pointer : constant access Integer := Local'Access;
   begin
      return Pointer;
   end Local_Variable;

   procedure Try (Number : Positive; Is_Lasting : Boolean; Near, Far : access Integer) is
      Given : constant access Integer := (if Is_Lasting then Far else Near);
   begin
      case Number is
         when 1 =>
            Keep (if Is_Lasting then Far else Near);
         when 2 =>
            Keep (Given);
         when 3 =>
            Alone := (case Is_Lasting is when True => Far, when False => Near);
         when 4 =>
            Kept := Link (Either (Is_Lasting, Far, Near));
         when 5 =>
            Alone := Same (Given);
         when 6 =>
            Made := new View'(Either_View (Is_Lasting, Far, Near));
         when 7 =>
            Made := new View'(if Is_Lasting then (Target => Far) else (Target => Near));
         when 8 =>
            Made := new View (Same (Given));
         when 9 =>
            Made := new View'(View_Of (Given.all));
         when 10 =>
            declare
               type Shape_Link is access Shape'Class;
               procedure Attach_Deeper is
                  Deeper : aliased Integer := 3;
                  Result : Shape_Link;
               begin
                  Result := new Shape'Class'(Attach (if Is_Lasting then Near else Deeper'Access));
               end Attach_Deeper;
            begin
               Attach_Deeper;
            end;
         when 11 =>
            Keep (if Is_Lasting then Far else Same (Far));
         when others =>
            Outer := (if Is_Lasting then Same (Near).all else Local_Variable.all);
      end case;
      Put (" passes");
   exception
      when Program_Error =>
         Put (" fails");
   end Try;
begin
   for Number in 1 .. 12 loop
      declare
         Inner : aliased Integer := 4;
      begin
         Put (Integer'Image (Number));
         Try (Number, True, Inner'Access, Outer'Access);
         Try (Number, False, Inner'Access, Outer'Access);
         New_Line;
      end;
   end loop;
end Result_Levels;
