procedure Formal_Subprogram_Uses is
   type Handle is access Integer;
   subtype Open_Handle is not null Handle;
   procedure Register (Callback : access procedure) is null;

   generic
      with procedure Tick;
      with procedure Close (H : Open_Handle);
      with procedure Flush (H : not null Handle);
   package Clock is
      procedure Advance;
   end Clock;

   package body Clock is
      procedure Finish (H : not null Handle) renames Close;  --  ERROR: E08703
      procedure Drain (H : not null Handle) renames Flush;
      procedure Wrapped is
      begin
         Tick;
      end Wrapped;
      procedure Advance renames Tick;  --  ERROR: E08119
   begin
      Register (Tick'Access);  --  ERROR: E03322
      Register (Wrapped'Access);
   end Clock;
begin
   null;
end Formal_Subprogram_Uses;
