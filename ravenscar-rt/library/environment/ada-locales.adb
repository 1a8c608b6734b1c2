package body Ada.Locales is

   function Language return Language_Code is (Language_Unknown);
   function Country return Country_Code is (Country_Unknown);

end Ada.Locales;
