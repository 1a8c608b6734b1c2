function System.Map_Text (Item : Source_Text) return Target_Text is
begin
   return Result : Target_Text (1 .. Item'Length) do
      for Index in Result'Range loop
         Result (Index) := Map (Item (Item'First + (Index - 1)));
      end loop;
   end return;
end System.Map_Text;
