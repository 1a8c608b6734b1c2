--  A variant record for JSON values, with a reader and a writer.
with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
with Ada.Text_IO;           use Ada.Text_IO;

procedure JSON_Values is
   type Kind is (Nothing, Truth, Number, Text, List);
   type Value;
   type Values is array (Positive range <>) of access Value;
   type Value (Of_Kind : Kind := Nothing) is record
      case Of_Kind is
         when Nothing => null;
         when Truth   => Flag : Boolean;
         when Number  => Amount : Long_Long_Integer;
         when Text    => Content : Unbounded_String;
         when List    => Items : access Values;
      end case;
   end record;

   function Read (Source : String; Next : in out Positive) return Value is
      function Rest return Values is
      begin
         Next := Next + 1;
         if Source (Next - 1) = ']' or else Source (Next) = ']' then
            Next := Next + Boolean'Pos (Source (Next - 1) = '[');
            return (1 .. 0 => null);
         end if;
         declare
            First : constant Values := (1 => new Value'(Read (Source, Next)));
         begin
            return First & Rest;
         end;
      end Rest;
      Start : constant Positive := Next;
   begin
      case Source (Next) is
         when 'n' =>
            Next := Next + 4;
            return (Of_Kind => Nothing);
         when 't' | 'f' =>
            Next := Next + (if Source (Start) = 't' then 4 else 5);
            return (Truth, Source (Start) = 't');
         when '"' =>
            return Result : Value (Text) do
               loop
                  Next := Next + 1;
                  exit when Source (Next) = '"';
                  Append (Result.Content, Source (Next));
               end loop;
               Next := Next + 1;
            end return;
         when '[' =>
            return (List, new Values'(Rest));
         when others =>
            while Next <= Source'Last and then Source (Next) in '-' | '0' .. '9' loop
               Next := Next + 1;
            end loop;
            return (Number, Long_Long_Integer'Value (Source (Start .. Next - 1)));
      end case;
   end Read;

   function Image (Item : Value) return String;
   function Image (Items : Values) return String is
     (if Items'Length = 0 then ""
      else Image (Items (Items'First).all) & ';' & Image (Items (Items'First + 1 .. Items'Last)));
   function Image (Item : Value) return String is
     (case Item.Of_Kind is
         when Nothing => "-",
         when Truth   => Boolean'Image (Item.Flag),
         when Number  => Long_Long_Integer'Image (Item.Amount),
         when Text    => '<' & To_String (Item.Content) & '>',
         when List    => '{' & Image (Item.Items.all) & '}');

   Current : Value;
   procedure Show (Source : String) is
      Next : Positive := Source'First;
   begin
      Current := Read (Source, Next);
      Put_Line (Image (Current));
      Put_Line (Integer'Image (Current.Items'Length) & " items");
   exception
      when Constraint_Error =>
         Put_Line ("not a list");
   end Show;
begin
   Show ("[1,[true,null,[]],""two"",-9000000000,false]");
   Show ("""alone""");
   Show ("[1,2");
   Show ("[]");
end JSON_Values;
