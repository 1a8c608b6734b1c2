with System.Console;

package body System.Text_Files is
   pragma Suppress (All_Checks);

   procedure Put_Default (Item : String; Ends_Line : Boolean) is
   begin
      if Redirection /= null then
         Redirection (Item, Ends_Line);
         return;
      end if;
      Console.Lock;
      Console.Put (Item);
      if Ends_Line then
         Console.New_Line;
         Console_Output.Column := 0;
         Console_Output.Line := Console_Output.Line + 1;
      else
         Console_Output.Column := Console_Output.Column + Item'Length;
      end if;
      Console.Unlock;
   end Put_Default;

   procedure Put (Item : Character) is
   begin
      Put_Default ((1 => Item), Ends_Line => False);
   end Put;

   procedure Put (Item : String) is
   begin
      Put_Default (Item, Ends_Line => False);
   end Put;

   procedure Put_Line (Item : String) is
   begin
      Put_Default (Item, Ends_Line => True);
   end Put_Line;

end System.Text_Files;
