with Ada.Text_IO; use Ada.Text_IO;
with Peers;       use Peers;

procedure Mixed is
   procedure Show (Name : String; Is_Right : Boolean) is
   begin
      Put_Line (Name & " " & Boolean'Image (Is_Right));
   end Show;
begin
   Show ("floats", C_Scale ((1.0, 2.0, 3.0), 1.5) = (1.5, 3.0, 5.0));
   Show ("doubles", C_Conjugate ((1.25, 8.0)) = (6.5, -8.0));
   Show ("aligned", C_Later (1, (8, 3)) = (2**38 + 2, 4));
   Show ("small", C_Swap ((5, 7)) = (8, 5));
   Show ("split", C_Sum ((Item => (1, 2, 3, 4, 5)), Double'Access) = 606);
   Show ("data", C_Counter = 41);
end Mixed;
