with System.Exceptions;

package body System.Tag_Tables is

   --  The newest node: the address of the next one, then a tag.
   Registered : Word := 0;

   Latest : Long_Word := 0;

   procedure Number (Tag, Size : Word) is
      Previous : constant Word := Mask;
   begin
      Latest := Latest + 1;
      Store (Tag + Size, Low (Latest));
      Store (Tag + Size + 4, High (Latest));
      Unmask (Previous);
   end Number;

   function Latest_Number return Long_Word is
      Previous : constant Word := Mask;
      Result   : constant Long_Word := Latest;
   begin
      Unmask (Previous);
      return Result;
   end Latest_Number;

   function Implements (Tag, Progenitor : Word) return Boolean is
      Item : Word := Interface_List (Tag);
   begin
      while Load (Item) /= 0 loop
         if Load (Item) = Progenitor then
            return True;
         end if;
         Item := Item + 4;
      end loop;
      return Tag = Progenitor;
   end Implements;

   function Is_Descendant (Tag, Ancestor : Word) return Boolean is
      Current : Word := Tag;
   begin
      while Current /= 0 loop
         if Current = Ancestor then
            return True;
         end if;
         Current := Parent (Current);
      end loop;
      return Implements (Tag, Ancestor);
   end Is_Descendant;

   function Text_Length (Text : Word) return Natural is
      Length : Natural := 0;
   begin
      while Load_Byte (Text + Word (Length)) /= 0 loop
         Length := Length + 1;
      end loop;
      return Length;
   end Text_Length;

   function Same_Text (Left, Right : Word) return Boolean is
      Offset : Word := 0;
   begin
      while Load_Byte (Left + Offset) = Load_Byte (Right + Offset) loop
         if Load_Byte (Left + Offset) = 0 then
            return True;
         end if;
         Offset := Offset + 1;
      end loop;
      return False;
   end Same_Text;

   --  Two declarations must not give the same external tag (RM 13.3(75.1/3)).
   function Clashes (Tag : Word) return Boolean is
      Node : Word := Registered;
   begin
      while Node /= 0 loop
         if Names (Load (Node + 4)) /= Names (Tag)
           and then Same_Text (External_Text (Load (Node + 4)), External_Text (Tag))
         then
            return True;
         end if;
         Node := Load (Node);
      end loop;
      return False;
   end Clashes;

   procedure Register (Node, Tag : Word) is
      Previous : constant Word := Mask;
   begin
      if Clashes (Tag) then
         Unmask (Previous);
         Exceptions.Fail (Exceptions.Other_Program_Error);
      end if;
      Store (Node, Registered);
      Store (Node + 4, Tag);
      Registered := Node;
      Unmask (Previous);
   end Register;

   procedure Unregister (Node : Word) is
      Previous : constant Word := Mask;
      Before   : Word := Registered;
   begin
      if Before = Node then
         Registered := Load (Node);
      else
         while Load (Before) /= Node loop
            Before := Load (Before);
         end loop;
         Store (Before, Load (Node));
      end if;
      Unmask (Previous);
   end Unregister;

   function Has_External_Tag (Tag : Word; External : String) return Boolean is
      Text : Word := External_Text (Tag);
   begin
      if Text_Length (Text) /= External'Length then
         return False;
      end if;
      for Index in External'Range loop
         if Load_Byte (Text) /= Character'Pos (External (Index)) then
            return False;
         end if;
         Text := Text + 1;
      end loop;
      return True;
   end Has_External_Tag;

   function Find (External : String; Ancestor : Word) return Word is
      Previous : constant Word := Mask;
      Node     : Word := Registered;
      Tag      : Word := 0;
   begin
      while Node /= 0 loop
         Tag := Load (Node + 4);
         exit when Has_External_Tag (Tag, External)
           and then (Ancestor = 0 or else (Is_Descendant (Tag, Ancestor) and then Level (Tag) = Level (Ancestor)));
         Tag := 0;
         Node := Load (Node);
      end loop;
      Unmask (Previous);
      return Tag;
   end Find;

end System.Tag_Tables;
