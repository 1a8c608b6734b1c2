with Ada.IO_Exceptions;
use Ada.IO_Exceptions;
with System.Board;
with System.Console;
with System.Text_Files.Management;
use System.Text_Files.Management;

package body System.Text_Files.Input is

   EOT : constant := 4;
   LF  : constant := 10;
   FF  : constant := 12;
   CR  : constant := 13;

   --  What the console has received and nobody has read: at most the bytes of one character.
   Pending       : String (1 .. 6);
   Pending_Count : Natural := 0;
   After_Return  : Boolean := False;

   function Peek_Console (Offset : Natural) return Integer is
      Item : Character;
   begin
      while Pending_Count <= Offset loop
         Item := Console.Get;
         if not (After_Return and Character'Pos (Item) = LF) then
            Pending_Count := Pending_Count + 1;
            Pending (Pending_Count) := Item;
         end if;
         After_Return := Character'Pos (Item) = CR;
      end loop;
      return Character'Pos (Pending (Offset + 1));
   end Peek_Console;

   function Raw_Byte (File : Control; Offset : Natural := 0) return Integer is
     (if File.Peek = null then Peek_Console (Offset) else File.Peek (File.Bytes, Offset));

   --  As Raw_Byte, with the console's conventions for terminators applied.
   function Next_Byte (File : Control) return Integer is
      Byte : constant Integer := Raw_Byte (File);
   begin
      return (if File.Peek /= null then Byte elsif Byte = CR then LF elsif Byte = EOT then None else Byte);
   end Next_Byte;

   procedure Skip_Bytes (File : Control; Count : Positive := 1) is
   begin
      for Byte in 1 .. Count loop
         if File.Skip = null then
            Pending (1 .. Pending_Count - 1) := Pending (2 .. Pending_Count);
            Pending_Count := Pending_Count - 1;
         else
            File.Skip (File.Bytes);
         end if;
      end loop;
   end Skip_Bytes;

   --  The next character, and its bytes. A byte that starts no UTF-8 sequence stands for itself.
   procedure Decode (File : Control; Code : out Integer; Length : out Positive) is
      Lead  : constant Integer := Raw_Byte (File);
      Limit : Positive := 32;
      Byte  : Integer;
   begin
      Code := Lead;
      Length := 1;
      if File.Is_Encoded and Lead in 16#C2# .. 16#FD# then
         Length := 2;
         while Lead / Limit mod 2 = 1 loop
            Length := Length + 1;
            Limit := Limit / 2;
         end loop;
         Code := Lead mod Limit;
         for Offset in 1 .. Length - 1 loop
            Byte := Raw_Byte (File, Offset);
            if Byte not in 128 .. 191 then
               Code := Lead;
               Length := 1;
               return;
            end if;
            Code := Code * 64 + Byte mod 64;
         end loop;
      end if;
   end Decode;

   function Take (File : Control) return Integer is
      Code   : Integer;
      Length : Positive;
   begin
      Decode (File, Code, Length);
      Skip_Bytes (File, Length);
      return Code;
   end Take;

   function Peek (File : Handle) return Integer is
      Code   : Integer;
      Length : Positive;
   begin
      Check_Input (File);
      if Next_Byte (File.all) in LF | None then
         return None;
      end if;
      Decode (File.all, Code, Length);
      return Code;
   end Peek;

   procedure Advance (File : Handle) is
      Code   : Integer;
      Length : Positive;
   begin
      Decode (File.all, Code, Length);
      Skip_Bytes (File.all, Length);
      File.Column := File.Column + 1;
   end Advance;

   function Get (File : Handle) return Natural is
   begin
      while End_Of_Line (File) loop
         Skip_Line (File);
      end loop;
      File.Column := File.Column + 1;
      return Take (File.all);
   end Get;

   function Get_Immediate (File : Handle; Wait : Boolean) return Integer is
   begin
      Check_Input (File);
      if not Wait and then File.Peek = null and then Pending_Count = 0 then
         if not Board.Can_Get then
            return None;
         end if;
         After_Return := False;  --  So that an LF is delivered, rather than waited past
      end if;
      if Raw_Byte (File.all) = None then
         raise End_Error;
      end if;
      return Take (File.all);
   end Get_Immediate;

   function Get_Byte (File : Handle) return Integer is
   begin
      Check_Input (File);
      return Byte : constant Integer := Raw_Byte (File.all) do
         if Byte /= None then
            Skip_Bytes (File.all);
         end if;
      end return;
   end Get_Byte;

   procedure Check_Not_Ended (File : Handle) is
   begin
      Check_Input (File);
      if Next_Byte (File.all) = None and File.Column = 0 then
         raise End_Error;
      end if;
   end Check_Not_Ended;

   procedure Skip_Line (File : Handle; Spacing : Positive := 1) is
   begin
      for Line in 1 .. Spacing loop
         Check_Not_Ended (File);
         while not End_Of_Line (File) loop
            Advance (File);
         end loop;
         if Next_Byte (File.all) = LF then
            Skip_Bytes (File.all);
         end if;
         File.Column := 0;
         File.Line := File.Line + 1;
         if File.Peek /= null and then Next_Byte (File.all) in FF | None then
            if Next_Byte (File.all) = FF then
               Skip_Bytes (File.all);
            end if;
            File.Line := 0;
            File.Page := File.Page + 1;
         end if;
      end loop;
   end Skip_Line;

   procedure Skip_Page (File : Handle) is
   begin
      loop
         Skip_Line (File);
         exit when File.Line = 0;
      end loop;
   end Skip_Page;

   procedure Set_Col (File : Handle; To : Positive) is
   begin
      Check_Input (File);
      if File.Column = Tally (To - 1) then
         return;
      end if;
      loop
         if End_Of_Line (File) then
            Skip_Line (File);
         else
            exit when File.Column = Tally (To - 1);
            Advance (File);
         end if;
      end loop;
   end Set_Col;

   procedure Set_Line (File : Handle; To : Positive) is
   begin
      Check_Input (File);
      while File.Line /= Tally (To - 1) loop
         Skip_Line (File);
         Check_Not_Ended (File);
      end loop;
   end Set_Line;

   function End_Of_Page (File : Handle) return Boolean is
   begin
      Check_Input (File);
      return Next_Byte (File.all) = None
        or else (File.Peek /= null and then Next_Byte (File.all) = LF and then Raw_Byte (File.all, 1) in FF | None);
   end End_Of_Page;

   function End_Of_File (File : Handle) return Boolean is
     (End_Of_Page (File) and then (Next_Byte (File.all) = None or else Raw_Byte (File.all, 2) = None));

end System.Text_Files.Input;
