--  RM B.4. Characters are Latin-1. A sign that is not separate makes a digit of a negative number 16#70# plus its
--  value; a packed sign is 16#C#, 16#D# or, for an unsigned number, 16#F#.

package Interfaces.COBOL is
   pragma Preelaborate (COBOL);

   type Floating is digits 6;
   type Long_Floating is digits 15;

   type Binary is range -2**31 .. 2**31 - 1;
   type Long_Binary is range -2**63 .. 2**63 - 1;

   Max_Digits_Binary      : constant := 9;
   Max_Digits_Long_Binary : constant := 18;

   type Decimal_Element is mod 16;
   type Packed_Decimal is array (Positive range <>) of Decimal_Element with Pack;

   type COBOL_Character is new Character;

   Ada_To_COBOL : array (Character) of COBOL_Character :=
     (COBOL_Character'Val (0), COBOL_Character'Val (1), COBOL_Character'Val (2), COBOL_Character'Val (3),
      COBOL_Character'Val (4), COBOL_Character'Val (5), COBOL_Character'Val (6), COBOL_Character'Val (7),
      COBOL_Character'Val (8), COBOL_Character'Val (9), COBOL_Character'Val (10), COBOL_Character'Val (11),
      COBOL_Character'Val (12), COBOL_Character'Val (13), COBOL_Character'Val (14), COBOL_Character'Val (15),
      COBOL_Character'Val (16), COBOL_Character'Val (17), COBOL_Character'Val (18), COBOL_Character'Val (19),
      COBOL_Character'Val (20), COBOL_Character'Val (21), COBOL_Character'Val (22), COBOL_Character'Val (23),
      COBOL_Character'Val (24), COBOL_Character'Val (25), COBOL_Character'Val (26), COBOL_Character'Val (27),
      COBOL_Character'Val (28), COBOL_Character'Val (29), COBOL_Character'Val (30), COBOL_Character'Val (31), ' ', '!',
      '"', '#', '$', '%', '&', ''', '(', ')', '*', '+', ',', '-', '.', '/', '0', '1', '2', '3', '4', '5', '6', '7', '8',
      '9', ':', ';', '<', '=', '>', '?', '@', 'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', 'J', 'K', 'L', 'M', 'N', 'O',
      'P', 'Q', 'R', 'S', 'T', 'U', 'V', 'W', 'X', 'Y', 'Z', '[', '\', ']', '^', '_', '`', 'a', 'b', 'c', 'd', 'e', 'f',
      'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z', '{', '|', '}',
      '~', COBOL_Character'Val (127), COBOL_Character'Val (128), COBOL_Character'Val (129), COBOL_Character'Val (130),
      COBOL_Character'Val (131), COBOL_Character'Val (132), COBOL_Character'Val (133), COBOL_Character'Val (134),
      COBOL_Character'Val (135), COBOL_Character'Val (136), COBOL_Character'Val (137), COBOL_Character'Val (138),
      COBOL_Character'Val (139), COBOL_Character'Val (140), COBOL_Character'Val (141), COBOL_Character'Val (142),
      COBOL_Character'Val (143), COBOL_Character'Val (144), COBOL_Character'Val (145), COBOL_Character'Val (146),
      COBOL_Character'Val (147), COBOL_Character'Val (148), COBOL_Character'Val (149), COBOL_Character'Val (150),
      COBOL_Character'Val (151), COBOL_Character'Val (152), COBOL_Character'Val (153), COBOL_Character'Val (154),
      COBOL_Character'Val (155), COBOL_Character'Val (156), COBOL_Character'Val (157), COBOL_Character'Val (158),
      COBOL_Character'Val (159), COBOL_Character'Val (160), COBOL_Character'Val (161), COBOL_Character'Val (162),
      COBOL_Character'Val (163), COBOL_Character'Val (164), COBOL_Character'Val (165), COBOL_Character'Val (166),
      COBOL_Character'Val (167), COBOL_Character'Val (168), COBOL_Character'Val (169), COBOL_Character'Val (170),
      COBOL_Character'Val (171), COBOL_Character'Val (172), COBOL_Character'Val (173), COBOL_Character'Val (174),
      COBOL_Character'Val (175), COBOL_Character'Val (176), COBOL_Character'Val (177), COBOL_Character'Val (178),
      COBOL_Character'Val (179), COBOL_Character'Val (180), COBOL_Character'Val (181), COBOL_Character'Val (182),
      COBOL_Character'Val (183), COBOL_Character'Val (184), COBOL_Character'Val (185), COBOL_Character'Val (186),
      COBOL_Character'Val (187), COBOL_Character'Val (188), COBOL_Character'Val (189), COBOL_Character'Val (190),
      COBOL_Character'Val (191), COBOL_Character'Val (192), COBOL_Character'Val (193), COBOL_Character'Val (194),
      COBOL_Character'Val (195), COBOL_Character'Val (196), COBOL_Character'Val (197), COBOL_Character'Val (198),
      COBOL_Character'Val (199), COBOL_Character'Val (200), COBOL_Character'Val (201), COBOL_Character'Val (202),
      COBOL_Character'Val (203), COBOL_Character'Val (204), COBOL_Character'Val (205), COBOL_Character'Val (206),
      COBOL_Character'Val (207), COBOL_Character'Val (208), COBOL_Character'Val (209), COBOL_Character'Val (210),
      COBOL_Character'Val (211), COBOL_Character'Val (212), COBOL_Character'Val (213), COBOL_Character'Val (214),
      COBOL_Character'Val (215), COBOL_Character'Val (216), COBOL_Character'Val (217), COBOL_Character'Val (218),
      COBOL_Character'Val (219), COBOL_Character'Val (220), COBOL_Character'Val (221), COBOL_Character'Val (222),
      COBOL_Character'Val (223), COBOL_Character'Val (224), COBOL_Character'Val (225), COBOL_Character'Val (226),
      COBOL_Character'Val (227), COBOL_Character'Val (228), COBOL_Character'Val (229), COBOL_Character'Val (230),
      COBOL_Character'Val (231), COBOL_Character'Val (232), COBOL_Character'Val (233), COBOL_Character'Val (234),
      COBOL_Character'Val (235), COBOL_Character'Val (236), COBOL_Character'Val (237), COBOL_Character'Val (238),
      COBOL_Character'Val (239), COBOL_Character'Val (240), COBOL_Character'Val (241), COBOL_Character'Val (242),
      COBOL_Character'Val (243), COBOL_Character'Val (244), COBOL_Character'Val (245), COBOL_Character'Val (246),
      COBOL_Character'Val (247), COBOL_Character'Val (248), COBOL_Character'Val (249), COBOL_Character'Val (250),
      COBOL_Character'Val (251), COBOL_Character'Val (252), COBOL_Character'Val (253), COBOL_Character'Val (254),
      COBOL_Character'Val (255));

   COBOL_To_Ada : array (COBOL_Character) of Character :=
     (Character'Val (0), Character'Val (1), Character'Val (2), Character'Val (3), Character'Val (4), Character'Val (5),
      Character'Val (6), Character'Val (7), Character'Val (8), Character'Val (9), Character'Val (10),
      Character'Val (11), Character'Val (12), Character'Val (13), Character'Val (14), Character'Val (15),
      Character'Val (16), Character'Val (17), Character'Val (18), Character'Val (19), Character'Val (20),
      Character'Val (21), Character'Val (22), Character'Val (23), Character'Val (24), Character'Val (25),
      Character'Val (26), Character'Val (27), Character'Val (28), Character'Val (29), Character'Val (30),
      Character'Val (31), ' ', '!', '"', '#', '$', '%', '&', ''', '(', ')', '*', '+', ',', '-', '.', '/', '0', '1', '2',
      '3', '4', '5', '6', '7', '8', '9', ':', ';', '<', '=', '>', '?', '@', 'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I',
      'J', 'K', 'L', 'M', 'N', 'O', 'P', 'Q', 'R', 'S', 'T', 'U', 'V', 'W', 'X', 'Y', 'Z', '[', '\', ']', '^', '_', '`',
      'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w',
      'x', 'y', 'z', '{', '|', '}', '~', Character'Val (127), Character'Val (128), Character'Val (129),
      Character'Val (130), Character'Val (131), Character'Val (132), Character'Val (133), Character'Val (134),
      Character'Val (135), Character'Val (136), Character'Val (137), Character'Val (138), Character'Val (139),
      Character'Val (140), Character'Val (141), Character'Val (142), Character'Val (143), Character'Val (144),
      Character'Val (145), Character'Val (146), Character'Val (147), Character'Val (148), Character'Val (149),
      Character'Val (150), Character'Val (151), Character'Val (152), Character'Val (153), Character'Val (154),
      Character'Val (155), Character'Val (156), Character'Val (157), Character'Val (158), Character'Val (159),
      Character'Val (160), Character'Val (161), Character'Val (162), Character'Val (163), Character'Val (164),
      Character'Val (165), Character'Val (166), Character'Val (167), Character'Val (168), Character'Val (169),
      Character'Val (170), Character'Val (171), Character'Val (172), Character'Val (173), Character'Val (174),
      Character'Val (175), Character'Val (176), Character'Val (177), Character'Val (178), Character'Val (179),
      Character'Val (180), Character'Val (181), Character'Val (182), Character'Val (183), Character'Val (184),
      Character'Val (185), Character'Val (186), Character'Val (187), Character'Val (188), Character'Val (189),
      Character'Val (190), Character'Val (191), Character'Val (192), Character'Val (193), Character'Val (194),
      Character'Val (195), Character'Val (196), Character'Val (197), Character'Val (198), Character'Val (199),
      Character'Val (200), Character'Val (201), Character'Val (202), Character'Val (203), Character'Val (204),
      Character'Val (205), Character'Val (206), Character'Val (207), Character'Val (208), Character'Val (209),
      Character'Val (210), Character'Val (211), Character'Val (212), Character'Val (213), Character'Val (214),
      Character'Val (215), Character'Val (216), Character'Val (217), Character'Val (218), Character'Val (219),
      Character'Val (220), Character'Val (221), Character'Val (222), Character'Val (223), Character'Val (224),
      Character'Val (225), Character'Val (226), Character'Val (227), Character'Val (228), Character'Val (229),
      Character'Val (230), Character'Val (231), Character'Val (232), Character'Val (233), Character'Val (234),
      Character'Val (235), Character'Val (236), Character'Val (237), Character'Val (238), Character'Val (239),
      Character'Val (240), Character'Val (241), Character'Val (242), Character'Val (243), Character'Val (244),
      Character'Val (245), Character'Val (246), Character'Val (247), Character'Val (248), Character'Val (249),
      Character'Val (250), Character'Val (251), Character'Val (252), Character'Val (253), Character'Val (254),
      Character'Val (255));

   type Alphanumeric is array (Positive range <>) of COBOL_Character with Pack;

   function To_COBOL (Item : String) return Alphanumeric;
   function To_Ada (Item : Alphanumeric) return String;

   procedure To_COBOL (Item : String; Target : out Alphanumeric; Last : out Natural);

   procedure To_Ada (Item : Alphanumeric; Target : out String; Last : out Natural);

   type Numeric is array (Positive range <>) of COBOL_Character with Pack;

   type Display_Format is private;

   Unsigned             : constant Display_Format;
   Leading_Separate     : constant Display_Format;
   Trailing_Separate    : constant Display_Format;
   Leading_Nonseparate  : constant Display_Format;
   Trailing_Nonseparate : constant Display_Format;

   type Binary_Format is private;

   High_Order_First : constant Binary_Format;
   Low_Order_First  : constant Binary_Format;
   Native_Binary    : constant Binary_Format;

   type Packed_Format is private;

   Packed_Unsigned : constant Packed_Format;
   Packed_Signed   : constant Packed_Format;

   type Byte is mod 2**COBOL_Character'Size;
   type Byte_Array is array (Positive range <>) of Byte with Pack;

   Conversion_Error : exception;

   generic
      type Num is delta <> digits <>;
   package Decimal_Conversions is

      function Valid (Item : Numeric; Format : Display_Format) return Boolean;

      function Length (Format : Display_Format) return Natural;

      function To_Decimal (Item : Numeric; Format : Display_Format) return Num;

      function To_Display (Item : Num; Format : Display_Format) return Numeric;

      function Valid (Item : Packed_Decimal; Format : Packed_Format) return Boolean;

      function Length (Format : Packed_Format) return Natural;

      function To_Decimal (Item : Packed_Decimal; Format : Packed_Format) return Num;

      function To_Packed (Item : Num; Format : Packed_Format) return Packed_Decimal;

      function Valid (Item : Byte_Array; Format : Binary_Format) return Boolean;

      function Length (Format : Binary_Format) return Natural;
      function To_Decimal (Item : Byte_Array; Format : Binary_Format) return Num;

      function To_Binary (Item : Num; Format : Binary_Format) return Byte_Array;

      function To_Decimal (Item : Binary) return Num;
      function To_Decimal (Item : Long_Binary) return Num;

      function To_Binary (Item : Num) return Binary;
      function To_Long_Binary (Item : Num) return Long_Binary;
   end Decimal_Conversions;

private

   type Display_Format is (No_Sign, Sign_Before, Sign_After, Sign_In_First, Sign_In_Last);

   Unsigned             : constant Display_Format := No_Sign;
   Leading_Separate     : constant Display_Format := Sign_Before;
   Trailing_Separate    : constant Display_Format := Sign_After;
   Leading_Nonseparate  : constant Display_Format := Sign_In_First;
   Trailing_Nonseparate : constant Display_Format := Sign_In_Last;

   type Binary_Format is (Big_Endian, Little_Endian);

   High_Order_First : constant Binary_Format := Big_Endian;
   Low_Order_First  : constant Binary_Format := Little_Endian;
   Native_Binary    : constant Binary_Format := Little_Endian;

   type Packed_Format is (Without_Sign, With_Sign);

   Packed_Unsigned : constant Packed_Format := Without_Sign;
   Packed_Signed   : constant Packed_Format := With_Sign;

end Interfaces.COBOL;
