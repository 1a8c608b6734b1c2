--  Accounts in decimal fixed point, guarded by contracts, with transfers that roll back.
pragma Assertion_Policy (Check);

with Ada.Assertions;
with Ada.Text_IO; use Ada.Text_IO;

procedure Bank_Ledger is
   type Money is delta 0.01 digits 14;
   type Rate is delta 0.0001 digits 6;
   subtype Payment is Money with Dynamic_Predicate => Payment > 0.0;

   package Accounts is
      type Account is private with Type_Invariant => Balance (Account) >= -Overdraft;
      Overdraft : constant Money := 250.00;
      function Balance (Item : Account) return Money;
      procedure Deposit (Item : in out Account; Amount : Payment)
        with Post => Balance (Item) = Balance (Item)'Old + Amount;
      procedure Withdraw (Item : in out Account; Amount : Payment);
      procedure Add_Interest (Item : in out Account; Yearly : Rate) with Pre => Yearly in 0.0 .. 0.2;
   private
      type Account is record
         Total : Money := 0.0;
      end record;
      function Balance (Item : Account) return Money is (Item.Total);
   end Accounts;

   package body Accounts is
      procedure Deposit (Item : in out Account; Amount : Payment) is
      begin
         Item.Total := Item.Total + Amount;
      end Deposit;

      procedure Withdraw (Item : in out Account; Amount : Payment) is
      begin
         Item.Total := Item.Total - Amount;
      end Withdraw;

      procedure Add_Interest (Item : in out Account; Yearly : Rate) is
      begin
         Item.Total := Item.Total + Money'Round (Item.Total * Yearly) / 12;
      end Add_Interest;
   end Accounts;
   use Accounts;

   type Customer is (Ann, Bob, Cyd);
   type Books is array (Customer) of Account;
   Bank : Books;

   procedure Transfer (From, To : Customer; Amount : Money) is
      Before : constant Books := Bank;
   begin
      Deposit (Bank (To), Amount);
      Withdraw (Bank (From), Amount);
   exception
      when Ada.Assertions.Assertion_Error =>
         Bank := Before;
         Put_Line ("refused " & Money'Image (Amount));
   end Transfer;
begin
   Deposit (Bank (Ann), 12_345.67);
   Transfer (Ann, Bob, 999.99);
   Transfer (Cyd, Bob, 250.01);
   Transfer (Cyd, Ann, 250.00);
   Transfer (Bob, Ann, -5.00);
   for Month in 1 .. 24 loop
      for Each of Bank loop
         Add_Interest (Each, (if Balance (Each) > 0.0 then 0.0375 else 0.0));
      end loop;
   end loop;
   for Name in Bank'Range loop
      Put_Line (Customer'Image (Name) & ' ' & Money'Image (Balance (Bank (Name))));
   end loop;
end Bank_Ledger;
