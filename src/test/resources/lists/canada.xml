<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<data-set xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <record>
    <Country>Russia / Russie</Country>
    <LastName>VETLUGAROV&#160;</LastName>
    <GivenName>Dmitry Olegovich</GivenName>
    <Aliases>Vetlugaroff; Dmitri Olegovich, Dmitrii Vetlugarov, Russian: Дмитрий Ветлугаров</Aliases>
    <TitleOrShip>Colonel/colonel</TitleOrShip>
    <DateOfBirthOrShipBuildDate>1968-03-14 OR 1969</DateOfBirthOrShipBuildDate>
    <Schedule>1, Part 1 </Schedule>
    <Item>9001</Item>
    <DateOfListing>2022-03-15</DateOfListing>
  </record>
  <record>
    <Country>Myanmar (Burma) / Myanmar (Birmanie)</Country>
    <EntityOrShip>Irawan Gem Office (IGO)/Office des gemmes Irawan</EntityOrShip>
    <Item>9002</Item>
    <DateOfListing>2021-05-17</DateOfListing>
  </record>
  <record>
    <Country>Russia / Russie</Country>
    <EntityOrShip>Golden Petrel</EntityOrShip>
    <TitleOrShip>General Cargo/Multi Purpose | Cargo classique</TitleOrShip>
    <ShipIMONumber> 4103068</ShipIMONumber>
    <DateOfBirthOrShipBuildDate>1994</DateOfBirthOrShipBuildDate>
    <Schedule>1.1</Schedule>
    <Item>9003</Item>
    <DateOfListing>2025-02-21</DateOfListing>
  </record>
</data-set>
