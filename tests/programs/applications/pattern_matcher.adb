--  Regular expressions matched by continuations, which are nested functions passed down the recursion.
with Ada.Text_IO; use Ada.Text_IO;

procedure Pattern_Matcher is
   function Match (Pattern, Text : String; Rest : not null access function (Left : String) return Boolean)
     return Boolean
   is
      function Tail (Item : String; Count : Positive := 1) return String is (Item (Item'First + Count .. Item'Last));

      function Atom_End return Positive is
         Depth : Natural := 0;
      begin
         for I in Pattern'Range loop
            Depth := Depth + Boolean'Pos (Pattern (I) = '(') - Boolean'Pos (Pattern (I) = ')');
            if Depth = 0 then
               return I;
            end if;
         end loop;
         raise Constraint_Error with "unbalanced";
      end Atom_End;
   begin
      if Pattern = "" then
         return Rest (Text);
      end if;
      declare
         Last     : constant Positive := Atom_End;
         Modifier : constant Character := (if Last < Pattern'Last then Pattern (Last + 1) else ' ');
         After    : constant String := Pattern (Last + (if Modifier in '*' | '?' then 2 else 1) .. Pattern'Last);

         function Once (Item : String; Next : access function (Left : String) return Boolean) return Boolean is
           (if Pattern (Last) = ')' then Match (Pattern (Pattern'First + 1 .. Last - 1), Item, Next)
            else Item /= "" and then Pattern (Last) in '.' | Item (Item'First) and then Next (Tail (Item)));
         function Go_On (Left : String) return Boolean is (Match (After, Left, Rest));
         function Again (Left : String) return Boolean is (Once (Left, Again'Access) or else Go_On (Left));
      begin
         return (case Modifier is
                    when '*'    => Again (Text),
                    when '?'    => Once (Text, Go_On'Access) or else Go_On (Text),
                    when others => Once (Text, Go_On'Access));
      end;
   end Match;

   procedure Search (Pattern, Text : String) is
   begin
      Put (Pattern & ':');
      for Start in Text'Range loop
         declare
            function Found (Left : String) return Boolean is
            begin
               Put (" [" & Text (Start .. Text'Last - Left'Length) & ']');
               return True;
            end Found;
         begin
            exit when Match (Pattern, Text (Start .. Text'Last), Found'Access) and Start > 8;
         end;
      end loop;
      New_Line;
   exception
      when Constraint_Error =>
         Put_Line (" bad pattern");
   end Search;
begin
   Search ("ab*c", "ac abbbc abd abc");
   Search ("(ab)*c?d", "ababcd xd");
   Search ("x(a(b.)*)?y", "xy xab1b2y xaby");
   Search ("(a", "a");
end Pattern_Matcher;
