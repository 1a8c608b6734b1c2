--  RM A.3.1

package Ada.Wide_Characters is
   pragma Pure;

end Ada.Wide_Characters;
