--  RM A.4.6

package Ada.Strings.Maps.Constants is
   pragma Pure (Constants);

   Control_Set           : constant Character_Set;
   Graphic_Set           : constant Character_Set;
   Letter_Set            : constant Character_Set;
   Lower_Set             : constant Character_Set;
   Upper_Set             : constant Character_Set;
   Basic_Set             : constant Character_Set;
   Decimal_Digit_Set     : constant Character_Set;
   Hexadecimal_Digit_Set : constant Character_Set;
   Alphanumeric_Set      : constant Character_Set;
   Special_Set           : constant Character_Set;
   ISO_646_Set           : constant Character_Set;

   Lower_Case_Map : constant Character_Mapping;

   Upper_Case_Map : constant Character_Mapping;

   Basic_Map : constant Character_Mapping;

private

   Control_Set           : constant Character_Set :=
     (Has =>
      (Character'Val (0) .. Character'Val (31) | Character'Val (127) .. Character'Val (159) => True, others => False));
   Graphic_Set           : constant Character_Set :=
     (Has => (' ' .. '~' | Character'Val (160) .. Character'Val (255) => True, others => False));
   Letter_Set            : constant Character_Set :=
     (Has =>
      ('A' .. 'Z' | 'a' .. 'z' | Character'Val (192) .. Character'Val (214) | Character'Val (216) .. Character'Val (246)
         | Character'Val (248) .. Character'Val (255) =>
         True,
       others => False));
   Lower_Set             : constant Character_Set :=
     (Has =>
      ('a' .. 'z' | Character'Val (223) .. Character'Val (246) | Character'Val (248) .. Character'Val (255) => True,
       others => False));
   Upper_Set             : constant Character_Set :=
     (Has =>
      ('A' .. 'Z' | Character'Val (192) .. Character'Val (214) | Character'Val (216) .. Character'Val (222) => True,
       others => False));
   Basic_Set             : constant Character_Set :=
     (Has =>
      ('A' .. 'Z' | 'a' .. 'z' | Character'Val (198) | Character'Val (208) | Character'Val (222) .. Character'Val (223)
         | Character'Val (230) | Character'Val (240) | Character'Val (254) =>
         True,
       others => False));
   Decimal_Digit_Set     : constant Character_Set := (Has => ('0' .. '9' => True, others => False));
   Hexadecimal_Digit_Set : constant Character_Set :=
     (Has => ('0' .. '9' | 'A' .. 'F' | 'a' .. 'f' => True, others => False));
   Alphanumeric_Set      : constant Character_Set :=
     (Has =>
      ('0' .. '9' | 'A' .. 'Z' | 'a' .. 'z' | Character'Val (192) .. Character'Val (214)
         | Character'Val (216) .. Character'Val (246) | Character'Val (248) .. Character'Val (255) =>
         True,
       others => False));
   Special_Set           : constant Character_Set :=
     (Has =>
      (' ' .. '/' | ':' .. '@' | '[' .. '`' | '{' .. '~' | Character'Val (160) .. Character'Val (191)
         | Character'Val (215) | Character'Val (247) =>
         True,
       others => False));
   ISO_646_Set           : constant Character_Set :=
     (Has => (Character'Val (0) .. Character'Val (127) => True, others => False));

   Lower_Case_Map : constant Character_Mapping :=
     (Shift =>
      ('A' .. 'Z' | Character'Val (192) .. Character'Val (214) | Character'Val (216) .. Character'Val (222) => 32,
       others => 0));

   Upper_Case_Map : constant Character_Mapping :=
     (Shift =>
      ('a' .. 'z' | Character'Val (224) .. Character'Val (246) | Character'Val (248) .. Character'Val (254) => -32,
       others => 0));

   Basic_Map : constant Character_Mapping :=
     (Shift =>
      (Character'Val (192) => 129, Character'Val (193) => 128, Character'Val (194) => 127, Character'Val (195) => 126,
       Character'Val (196) => 125, Character'Val (197) => 124, Character'Val (199) => 124, Character'Val (200) => 125,
       Character'Val (201) => 124, Character'Val (202) => 123, Character'Val (203) => 122, Character'Val (204) => 125,
       Character'Val (205) => 124, Character'Val (206) => 123, Character'Val (207) => 122, Character'Val (209) => 125,
       Character'Val (210) => 125, Character'Val (211) => 124, Character'Val (212) => 123, Character'Val (213) => 122,
       Character'Val (214) => 121, Character'Val (216) => 119, Character'Val (217) => 124, Character'Val (218) => 123,
       Character'Val (219) => 122, Character'Val (220) => 121, Character'Val (221) => 124, Character'Val (224) => 129,
       Character'Val (225) => 128, Character'Val (226) => 127, Character'Val (227) => 126, Character'Val (228) => 125,
       Character'Val (229) => 124, Character'Val (231) => 124, Character'Val (232) => 125, Character'Val (233) => 124,
       Character'Val (234) => 123, Character'Val (235) => 122, Character'Val (236) => 125, Character'Val (237) => 124,
       Character'Val (238) => 123, Character'Val (239) => 122, Character'Val (241) => 125, Character'Val (242) => 125,
       Character'Val (243) => 124, Character'Val (244) => 123, Character'Val (245) => 122, Character'Val (246) => 121,
       Character'Val (248) => 119, Character'Val (249) => 124, Character'Val (250) => 123, Character'Val (251) => 122,
       Character'Val (252) => 121, Character'Val (253) => 124, Character'Val (255) => 122, others => 0));

end Ada.Strings.Maps.Constants;
