--  RM A.3.1

package Ada.Characters is
   pragma Pure;

end Ada.Characters;
