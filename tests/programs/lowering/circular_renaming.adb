--  A frozen subprogram may be completed by a renaming of itself, but calling it is a bounded error (RM 8.5.4(8.1)).
procedure Circular_Renaming is
   package Circle is
      function First return Boolean;
      function Second return Boolean renames First;
      Freezing : access function return Boolean := First'Access;
   private
      function First return Boolean renames Second;
   end Circle;
begin
   if Circle.Second then
      null;
   end if;
   raise Constraint_Error;
exception
   when Program_Error =>
      null;
end Circular_Renaming;
