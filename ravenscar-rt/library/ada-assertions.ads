--  RM 11.4.2

package Ada.Assertions is
   pragma Pure;

   Assertion_Error : exception with Import, External_Name => "__ada_assertion_error";

   procedure Assert (Check : Boolean);
   procedure Assert (Check : Boolean; Message : String);

end Ada.Assertions;
