package body Ada.Strings.UTF_Encoding is

   Mark : constant := 16#FEFF#;
   subtype High_Surrogate is Natural range 16#D800# .. 16#DBFF#;
   subtype Low_Surrogate is Natural range 16#DC00# .. 16#DFFF#;

   procedure Require (Condition : Boolean) is
   begin
      if not Condition then
         raise Encoding_Error;
      end if;
   end Require;

   function Encoding (Item : UTF_String; Default : Encoding_Scheme := UTF_8) return Encoding_Scheme is
      function Starts_With (Start : String) return Boolean is
        (Item'Length >= Start'Length and then Item (Item'First .. Item'First + (Start'Length - 1)) = Start);
   begin
      return
        (if Starts_With (BOM_8) then UTF_8
         elsif Starts_With (BOM_16BE) then UTF_16BE
         elsif Starts_With (BOM_16LE) then UTF_16LE
         else Default);
   end Encoding;

   function Transcode (Item : Source_Text; From, To : Form; Output_BOM : Boolean := False) return Target_Text is
      Consumed : Natural;

      function Unit (Offset : Natural) return Integer is
        (if Offset < Item'Length then Source_Unit'Pos (Item (Item'First + Offset)) else -1);

      function Next_Unit return Natural is
      begin
         Require (Consumed < Item'Length);
         Consumed := Consumed + 1;
         return Unit (Consumed - 1);
      end Next_Unit;

      function Next_16 return Natural is
         First : constant Natural := Next_Unit;
      begin
         return
           (case From is
            when Big_Endian => First * 256 + Next_Unit,
            when Little_Endian => First + Next_Unit * 256,
            when others => First);
      end Next_16;

      --  An overlong sequence is not an invalid one (AARM A.4.11(54.a)).
      function Next_8 return Natural is
         Code : Natural := Next_Unit;
         More : constant Positive := (if Code < 16#E0# then 1 elsif Code < 16#F0# then 2 else 3);
         Byte : Natural;
      begin
         if Code < 16#80# then
            return Code;
         end if;
         Require (Code in 16#C0# .. 16#F7#);
         Code := Code mod 2**(6 - More);
         for Count in 1 .. More loop
            Byte := Next_Unit;
            Require (Byte in 16#80# .. 16#BF#);
            Code := Code * 64 + Byte mod 64;
         end loop;
         return Code;
      end Next_8;

      function Next_Code return Natural is
         Code : Natural := (case From is when Plain => Next_Unit, when Bytes_8 => Next_8, when others => Next_16);
         Low  : Natural;
      begin
         if From not in Plain | Bytes_8 and Code in High_Surrogate then
            Low := Next_16;
            Require (Low in Low_Surrogate);
            Code := 16#1_0000# + Code mod 1024 * 1024 + Low mod 1024;
         end if;
         Require (Code not in High_Surrogate | Low_Surrogate | 16#FFFE# | 16#FFFF# and Code <= 16#10_FFFF#);
         return Code;
      end Next_Code;

      procedure Skip_Mark is
         Found : constant Form :=
           (if From = Units_16 then (if Unit (0) = Mark then Units_16 else Plain)
            elsif Unit (0) = 16#EF# and Unit (1) = 16#BB# and Unit (2) = 16#BF# then Bytes_8
            elsif Unit (0) = 16#FE# and Unit (1) = 16#FF# then Big_Endian
            elsif Unit (0) = 16#FF# and Unit (1) = 16#FE# then Little_Endian
            else Plain);
      begin
         Consumed := 0;
         if From /= Plain and Found /= Plain then
            Require (Found = From and then Next_Code = Mark);
         end if;
      end Skip_Mark;

      --  Gives the length of the result, and writes it if there is room.
      function Run (Target : out Target_Text) return Natural is
         Last : Natural := 0;

         procedure Put_Unit (Value : Natural) is
         begin
            Require (Value <= Target_Unit'Pos (Target_Unit'Last));
            Last := Last + 1;
            if Last <= Target'Last then
               Target (Last) := Target_Unit'Val (Value);
            end if;
         end Put_Unit;

         procedure Put_16 (Value : Natural) is
         begin
            case To is
               when Big_Endian =>
                  Put_Unit (Value / 256);
                  Put_Unit (Value mod 256);
               when Little_Endian =>
                  Put_Unit (Value mod 256);
                  Put_Unit (Value / 256);
               when others =>
                  Put_Unit (Value);
            end case;
         end Put_16;

         procedure Put (Code : Natural) is
            More : constant Positive := (if Code < 16#800# then 1 elsif Code < 16#1_0000# then 2 else 3);
         begin
            if To = Plain or (To = Bytes_8 and Code < 16#80#) then
               Put_Unit (Code);
            elsif To = Bytes_8 then
               Put_Unit (256 - 2**(7 - More) + Code / 2**(6 * More));
               for Place in reverse 0 .. More - 1 loop
                  Put_Unit (16#80# + Code / 2**(6 * Place) mod 64);
               end loop;
            elsif Code < 16#1_0000# then
               Put_16 (Code);
            else
               Put_16 (High_Surrogate'First + (Code - 16#1_0000#) / 1024);
               Put_16 (Low_Surrogate'First + Code mod 1024);
            end if;
         end Put;
      begin
         Skip_Mark;
         if Output_BOM then
            Put (Mark);
         end if;
         while Consumed < Item'Length loop
            Put (Next_Code);
         end loop;
         return Last;
      end Run;

      No_Room : Target_Text (1 .. 0);
      Length  : Natural := Run (No_Room);
   begin
      return Result : Target_Text (1 .. Length) do
         Length := Run (Result);
      end return;
   end Transcode;

end Ada.Strings.UTF_Encoding;
