with Ada.Characters.Conversions;
with Ada.Unchecked_Conversion;
with System.Files;
with System.Machine;
with System.Text_Files.Input;
with System.Text_Files.Items;
with System.Text_Files.Management;
with System.Text_Files.Numbers;
with System.Text_Files.Output;
with System.Text_Files.Scanning;

package body Ada.Generic_Wide_Text_IO is
   use System.Text_Files;
   use System.Text_Files.Scanning;

   package Files renames System.Files;
   package Items is new System.Text_Files.Items (Character_Type, Text_Type);

   function Common (Mode : File_Mode) return Files.File_Mode is (Files.File_Mode'Val (File_Mode'Pos (Mode)));

   procedure Create (File : in out File_Type; Mode : File_Mode := Out_File; Name : String := ""; Form : String := "") is
   begin
      Management.Create (File.Id, Owner, Common (Mode), Name, Form);
   end Create;

   procedure Open (File : in out File_Type; Mode : File_Mode; Name : String; Form : String := "") is
   begin
      Management.Open (File.Id, Owner, Common (Mode), Name, Form);
   end Open;

   procedure Close (File : in out File_Type) is
   begin
      Management.Close (File.Id);
   end Close;

   procedure Delete (File : in out File_Type) is
   begin
      Management.Delete (File.Id);
   end Delete;

   procedure Reset (File : in out File_Type; Mode : File_Mode) is
   begin
      Management.Reset (File.Id, Common (Mode));
   end Reset;

   procedure Reset (File : in out File_Type) is
   begin
      Reset (File, Mode (File));
   end Reset;

   function Mode (File : File_Type) return File_Mode is
     (File_Mode'Val (Files.File_Mode'Pos (Management.Mode (File.Id))));
   function Name (File : File_Type) return String is (Management.Name (File.Id));
   function Form (File : File_Type) return String is (Management.Form (File.Id));
   function Is_Open (File : File_Type) return Boolean is (File.Id /= null);

   procedure Set_Input (File : File_Type) is
   begin
      Management.Set_Current (Owner, Input_File, File.Id);
   end Set_Input;

   procedure Set_Output (File : File_Type) is
   begin
      Management.Set_Current (Owner, Output_File, File.Id);
   end Set_Output;

   procedure Set_Error (File : File_Type) is
   begin
      Management.Set_Current (Owner, Error_File, File.Id);
   end Set_Error;

   function Default_Input return File_Type is (Id => Management.Current (Owner, Input_File));
   function Default_Output return File_Type is (Id => Management.Current (Owner, Output_File));

   function Standard_Input return File_Type is (Id => Wide_Console_Input'Access);
   function Standard_Output return File_Type is (Id => Wide_Console_Output'Access);
   function Standard_Error return File_Type is (Id => Wide_Console_Error'Access);
   function Current_Input return File_Type is (Default_Input);
   function Current_Output return File_Type is (Default_Output);
   function Current_Error return File_Type is (Id => Management.Current (Owner, Error_File));

   function Designator (File : File_Type) return File_Access is
      type Variable_Access is access all File_Type;
      function To_Variable is new Ada.Unchecked_Conversion (System.Address, Variable_Access);
   begin
      Management.Check_Open (File.Id);
      To_Variable (File.Id.Self'Address).all := File;
      return To_Variable (File.Id.Self'Address).all'Unchecked_Access;
   end Designator;

   function Standard_Input return File_Access is (Designator (Standard_Input));
   function Standard_Output return File_Access is (Designator (Standard_Output));
   function Standard_Error return File_Access is (Designator (Standard_Error));
   function Current_Input return File_Access is (Designator (Current_Input));
   function Current_Output return File_Access is (Designator (Current_Output));
   function Current_Error return File_Access is (Designator (Current_Error));

   procedure Flush (File : File_Type) is
   begin
      Output.Flush (File.Id);
   end Flush;

   procedure Set_Line_Length (File : File_Type; To : Count) is
   begin
      Management.Set_Line_Length (File.Id, Natural (To));
   end Set_Line_Length;

   procedure Set_Page_Length (File : File_Type; To : Count) is
   begin
      Management.Set_Page_Length (File.Id, Natural (To));
   end Set_Page_Length;

   procedure New_Line (File : File_Type; Spacing : Positive_Count := 1) is
   begin
      Output.New_Line (File.Id, Positive (Spacing));
   end New_Line;

   procedure Skip_Line (File : File_Type; Spacing : Positive_Count := 1) is
   begin
      Input.Skip_Line (File.Id, Positive (Spacing));
   end Skip_Line;

   procedure New_Page (File : File_Type) is
   begin
      Output.New_Page (File.Id);
   end New_Page;

   procedure Skip_Page (File : File_Type) is
   begin
      Input.Skip_Page (File.Id);
   end Skip_Page;

   procedure Set_Col (File : File_Type; To : Positive_Count) is
   begin
      Management.Set_Col (File.Id, Positive (To));
   end Set_Col;

   procedure Set_Line (File : File_Type; To : Positive_Count) is
   begin
      Management.Set_Line (File.Id, Positive (To));
   end Set_Line;

   function Line_Length (File : File_Type) return Count is (Count (Management.Line_Length (File.Id)));
   function Page_Length (File : File_Type) return Count is (Count (Management.Page_Length (File.Id)));
   function Col (File : File_Type) return Positive_Count is (Count (Management.Col (File.Id)));
   function Line (File : File_Type) return Positive_Count is (Count (Management.Line (File.Id)));
   function Page (File : File_Type) return Positive_Count is (Count (Management.Page (File.Id)));
   function End_Of_Line (File : File_Type) return Boolean is (Input.End_Of_Line (File.Id));
   function End_Of_Page (File : File_Type) return Boolean is (Input.End_Of_Page (File.Id));
   function End_Of_File (File : File_Type) return Boolean is (Input.End_Of_File (File.Id));

   procedure Get (File : File_Type; Item : out Character_Type) is
   begin
      Items.Get (File.Id, Item);
   end Get;

   procedure Get (File : File_Type; Item : out Text_Type) is
   begin
      Items.Get (File.Id, Item);
   end Get;

   procedure Look_Ahead (File : File_Type; Item : out Character_Type; End_Of_Line : out Boolean) is
   begin
      Items.Look_Ahead (File.Id, Item, End_Of_Line);
   end Look_Ahead;

   procedure Get_Immediate (File : File_Type; Item : out Character_Type) is
      Available : Boolean;
   begin
      Items.Get_Immediate (File.Id, Item, Wait => True, Available => Available);
   end Get_Immediate;

   procedure Get_Immediate (File : File_Type; Item : out Character_Type; Available : out Boolean) is
   begin
      Items.Get_Immediate (File.Id, Item, Wait => False, Available => Available);
   end Get_Immediate;

   procedure Get_Line (File : File_Type; Item : out Text_Type; Last : out Natural) is
   begin
      Items.Get_Line (File.Id, Item, Last);
   end Get_Line;

   function Get_Line (File : File_Type) return Text_Type is (Items.Get_Line (File.Id));

   procedure Put (File : File_Type; Item : Character_Type) is
   begin
      Items.Put (File.Id, (1 => Item));
   end Put;

   procedure Put (File : File_Type; Item : Text_Type) is
   begin
      Items.Put (File.Id, Item);
   end Put;

   procedure Put_Line (File : File_Type; Item : Text_Type) is
   begin
      Items.Put (File.Id, Item, Ends_Line => True);
   end Put_Line;

   --  The operations on the default files

   procedure Flush is
   begin
      Flush (Default_Output);
   end Flush;

   procedure Set_Line_Length (To : Count) is
   begin
      Set_Line_Length (Default_Output, To);
   end Set_Line_Length;

   procedure Set_Page_Length (To : Count) is
   begin
      Set_Page_Length (Default_Output, To);
   end Set_Page_Length;

   function Line_Length return Count is (Line_Length (Default_Output));

   function Page_Length return Count is (Page_Length (Default_Output));

   procedure New_Line (Spacing : Positive_Count := 1) is
   begin
      New_Line (Default_Output, Spacing);
   end New_Line;

   procedure Skip_Line (Spacing : Positive_Count := 1) is
   begin
      Skip_Line (Default_Input, Spacing);
   end Skip_Line;

   function End_Of_Line return Boolean is (End_Of_Line (Default_Input));

   procedure New_Page is
   begin
      New_Page (Default_Output);
   end New_Page;

   procedure Skip_Page is
   begin
      Skip_Page (Default_Input);
   end Skip_Page;

   function End_Of_Page return Boolean is (End_Of_Page (Default_Input));

   function End_Of_File return Boolean is (End_Of_File (Default_Input));

   procedure Set_Col (To : Positive_Count) is
   begin
      Set_Col (Default_Output, To);
   end Set_Col;

   procedure Set_Line (To : Positive_Count) is
   begin
      Set_Line (Default_Output, To);
   end Set_Line;

   function Col return Positive_Count is (Col (Default_Output));

   function Line return Positive_Count is (Line (Default_Output));

   function Page return Positive_Count is (Page (Default_Output));

   procedure Get (Item : out Character_Type) is
   begin
      Get (Default_Input, Item);
   end Get;

   procedure Put (Item : Character_Type) is
   begin
      Put (Default_Output, Item);
   end Put;

   procedure Look_Ahead (Item : out Character_Type; End_Of_Line : out Boolean) is
   begin
      Look_Ahead (Default_Input, Item, End_Of_Line);
   end Look_Ahead;

   procedure Get_Immediate (Item : out Character_Type) is
   begin
      Get_Immediate (Default_Input, Item);
   end Get_Immediate;

   procedure Get_Immediate (Item : out Character_Type; Available : out Boolean) is
   begin
      Get_Immediate (Default_Input, Item, Available);
   end Get_Immediate;

   procedure Get (Item : out Text_Type) is
   begin
      Get (Default_Input, Item);
   end Get;

   procedure Put (Item : Text_Type) is
   begin
      Put (Default_Output, Item);
   end Put;

   procedure Get_Line (Item : out Text_Type; Last : out Natural) is
   begin
      Get_Line (Default_Input, Item, Last);
   end Get_Line;

   function Get_Line return Text_Type is (Get_Line (Default_Input));

   procedure Put_Line (Item : Text_Type) is
   begin
      Put_Line (Default_Output, Item);
   end Put_Line;

   package body Integer_IO is
      function Get (From : in out Source) return Num is
        (Num (Numbers.Get_Signed (From, Long_Long_Integer (Num'First), Long_Long_Integer (Num'Last))));

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0) is
         From : Source := From_File (File.Id, Width);
      begin
         Item := Get (From);
      end Get;

      procedure Get (Item : out Num; Width : Field := 0) is
      begin
         Get (Default_Input, Item, Width);
      end Get;

      procedure Get (From : Text_Type; Item : out Num; Last : out Positive) is
         Text : Source := Items.From_Text (From);
      begin
         Item := Get (Text);
         Last := From'Last - Unread (Text);
      end Get;

      procedure Put (File : File_Type; Item : Num; Width : Field := Default_Width; Base : Number_Base := Default_Base)
      is
      begin
         Numbers.Put (File.Id, Numbers.Signed_Image (Long_Long_Integer (Item), Base), Width);
      end Put;

      procedure Put (Item : Num; Width : Field := Default_Width; Base : Number_Base := Default_Base) is
      begin
         Put (Default_Output, Item, Width, Base);
      end Put;

      procedure Put (To : out Text_Type; Item : Num; Base : Number_Base := Default_Base) is
      begin
         Items.Put (To, Numbers.Signed_Image (Long_Long_Integer (Item), Base));
      end Put;
   end Integer_IO;

   package body Modular_IO is
      subtype Long_Word is System.Machine.Long_Word;

      function Get (From : in out Source) return Num is
        (Num (Numbers.Get_Unsigned (From, Long_Word (Num'First), Long_Word (Num'Last))));

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0) is
         From : Source := From_File (File.Id, Width);
      begin
         Item := Get (From);
      end Get;

      procedure Get (Item : out Num; Width : Field := 0) is
      begin
         Get (Default_Input, Item, Width);
      end Get;

      procedure Get (From : Text_Type; Item : out Num; Last : out Positive) is
         Text : Source := Items.From_Text (From);
      begin
         Item := Get (Text);
         Last := From'Last - Unread (Text);
      end Get;

      procedure Put (File : File_Type; Item : Num; Width : Field := Default_Width; Base : Number_Base := Default_Base)
      is
      begin
         Numbers.Put (File.Id, Numbers.Unsigned_Image (Long_Word (Item), Base), Width);
      end Put;

      procedure Put (Item : Num; Width : Field := Default_Width; Base : Number_Base := Default_Base) is
      begin
         Put (Default_Output, Item, Width, Base);
      end Put;

      procedure Put (To : out Text_Type; Item : Num; Base : Number_Base := Default_Base) is
      begin
         Items.Put (To, Numbers.Unsigned_Image (Long_Word (Item), Base));
      end Put;
   end Modular_IO;

   package body Float_IO is
      function Get (From : in out Source) return Num is
        (Num
         (Numbers.Get_Float (From, Long_Float (Num'First), Long_Float (Num'Last), Num'Base'Digits <= Float'Digits)));

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0) is
         From : Source := From_File (File.Id, Width);
      begin
         Item := Get (From);
      end Get;

      procedure Get (Item : out Num; Width : Field := 0) is
      begin
         Get (Default_Input, Item, Width);
      end Get;

      procedure Get (From : Text_Type; Item : out Num; Last : out Positive) is
         Text : Source := Items.From_Text (From);
      begin
         Item := Get (Text);
         Last := From'Last - Unread (Text);
      end Get;

      procedure Put
        (File : File_Type;
         Item : Num;
         Fore : Field := Default_Fore;
         Aft  : Field := Default_Aft;
         Exp  : Field := Default_Exp)
      is
      begin
         Numbers.Put (File.Id, Numbers.Float_Image (Long_Float (Item), Aft, Exp), Fore);
      end Put;

      procedure Put (Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft; Exp : Field := Default_Exp)
      is
      begin
         Put (Default_Output, Item, Fore, Aft, Exp);
      end Put;

      procedure Put (To : out Text_Type; Item : Num; Aft : Field := Default_Aft; Exp : Field := Default_Exp) is
      begin
         Items.Put (To, Numbers.Float_Image (Long_Float (Item), Aft, Exp));
      end Put;
   end Float_IO;

   package body Fixed_IO is
      function Unit return Numbers.Small is (Num'Small_Numerator, Num'Small_Denominator);
      function Multiple is new Ada.Unchecked_Conversion (Num'Base, Long_Long_Integer);
      function From_Multiple is new Ada.Unchecked_Conversion (Long_Long_Integer, Num'Base);

      function Get (From : in out Source) return Num is
        (From_Multiple (Numbers.Get_Fixed (From, Multiple (Num'First), Multiple (Num'Last), Unit)));

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0) is
         From : Source := From_File (File.Id, Width);
      begin
         Item := Get (From);
      end Get;

      procedure Get (Item : out Num; Width : Field := 0) is
      begin
         Get (Default_Input, Item, Width);
      end Get;

      procedure Get (From : Text_Type; Item : out Num; Last : out Positive) is
         Text : Source := Items.From_Text (From);
      begin
         Item := Get (Text);
         Last := From'Last - Unread (Text);
      end Get;

      procedure Put
        (File : File_Type;
         Item : Num;
         Fore : Field := Default_Fore;
         Aft  : Field := Default_Aft;
         Exp  : Field := Default_Exp)
      is
      begin
         Numbers.Put (File.Id, Numbers.Fixed_Image (Multiple (Item), Unit, Aft, Exp), Fore);
      end Put;

      procedure Put (Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft; Exp : Field := Default_Exp)
      is
      begin
         Put (Default_Output, Item, Fore, Aft, Exp);
      end Put;

      procedure Put (To : out Text_Type; Item : Num; Aft : Field := Default_Aft; Exp : Field := Default_Exp) is
      begin
         Items.Put (To, Numbers.Fixed_Image (Multiple (Item), Unit, Aft, Exp));
      end Put;
   end Fixed_IO;

   package body Decimal_IO is
      function Unit return Numbers.Small is (Num'Small_Numerator, Num'Small_Denominator);
      function Multiple is new Ada.Unchecked_Conversion (Num'Base, Long_Long_Integer);
      function From_Multiple is new Ada.Unchecked_Conversion (Long_Long_Integer, Num'Base);

      function Get (From : in out Source) return Num is
        (From_Multiple (Numbers.Get_Fixed (From, Multiple (Num'First), Multiple (Num'Last), Unit)));

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0) is
         From : Source := From_File (File.Id, Width);
      begin
         Item := Get (From);
      end Get;

      procedure Get (Item : out Num; Width : Field := 0) is
      begin
         Get (Default_Input, Item, Width);
      end Get;

      procedure Get (From : Text_Type; Item : out Num; Last : out Positive) is
         Text : Source := Items.From_Text (From);
      begin
         Item := Get (Text);
         Last := From'Last - Unread (Text);
      end Get;

      procedure Put
        (File : File_Type;
         Item : Num;
         Fore : Field := Default_Fore;
         Aft  : Field := Default_Aft;
         Exp  : Field := Default_Exp)
      is
      begin
         Numbers.Put (File.Id, Numbers.Fixed_Image (Multiple (Item), Unit, Aft, Exp), Fore);
      end Put;

      procedure Put (Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft; Exp : Field := Default_Exp)
      is
      begin
         Put (Default_Output, Item, Fore, Aft, Exp);
      end Put;

      procedure Put (To : out Text_Type; Item : Num; Aft : Field := Default_Aft; Exp : Field := Default_Exp) is
      begin
         Items.Put (To, Numbers.Fixed_Image (Multiple (Item), Unit, Aft, Exp));
      end Put;
   end Decimal_IO;

   package body Enumeration_IO is

      function Image (Item : Enum) return Text_Type is
         Full : constant Wide_Wide_String :=
           (if Owner = Wide then Characters.Conversions.To_Wide_Wide_String (Enum'Wide_Image (Item))
            else Enum'Wide_Wide_Image (Item));
      begin
         return Result : Text_Type (Full'Range) do
            for Index in Full'Range loop
               Result (Index) := Character_Type'Val (Wide_Wide_Character'Pos (Full (Index)));
            end loop;
         end return;
      end Image;

      function Value (Literal : Text_Type) return Enum'Base is
         Full : Wide_Wide_String (Literal'Range);
      begin
         for Index in Full'Range loop
            Full (Index) := Wide_Wide_Character'Val (Character_Type'Pos (Literal (Index)));
         end loop;
         return Enum'Wide_Wide_Value (Full);
      end Value;

      function Get (From : in out Source) return Enum is
         pragma Unsuppress (Range_Check);
      begin
         return Value (Items.Get_Literal (From));
      exception
         when Constraint_Error =>
            raise Data_Error with "an enumeration literal was expected";
      end Get;

      procedure Get (File : File_Type; Item : out Enum) is
         From : Source := From_File (File.Id, 0);
      begin
         Item := Get (From);
      end Get;

      procedure Get (Item : out Enum) is
      begin
         Get (Default_Input, Item);
      end Get;

      procedure Get (From : Text_Type; Item : out Enum; Last : out Positive) is
         Text : Source := Items.From_Text (From);
      begin
         Item := Get (Text);
         Last := From'Last - Unread (Text);
      end Get;

      procedure Put (File : File_Type; Item : Enum; Width : Field := Default_Width; Set : Type_Set := Default_Setting)
      is
      begin
         Items.Put_Literal (File.Id, Image (Item), Width, Set = Lower_Case);
      end Put;

      procedure Put (Item : Enum; Width : Field := Default_Width; Set : Type_Set := Default_Setting) is
      begin
         Put (Default_Output, Item, Width, Set);
      end Put;

      procedure Put (To : out Text_Type; Item : Enum; Set : Type_Set := Default_Setting) is
      begin
         Items.Put_Literal (To, Image (Item), Set = Lower_Case);
      end Put;
   end Enumeration_IO;

end Ada.Generic_Wide_Text_IO;
