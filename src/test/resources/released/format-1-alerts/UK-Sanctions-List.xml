<?xml version="1.0" encoding="utf-8"?>
<!-- Sample data. Every party is invented. -->
<Designations xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <DateGenerated>01/12/2026</DateGenerated>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/05/2022</DateDesignated>
    <UniqueID>RUS9001</UniqueID>
    <OFSIGroupID>99001</OFSIGroupID>
    <Names>
      <Name>
        <Name1>Dmitry</Name1>
        <Name2>Arkadievich</Name2>
        <Name6>VETLUGAROV</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <NonLatinNames>
      <NonLatinName>
        <NameNonLatinScript>Дмитрий Аркадьевич ВЕТЛУГАРОВ</NameNonLatinScript>
        <NonLatinScriptType>Cyrillic</NonLatinScriptType>
        <NonLatinScriptLanguage>Russian</NonLatinScriptLanguage>
      </NonLatinName>
    </NonLatinNames>
    <RegimeName>The Russia (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <UKStatementofReasons>VETLUGAROV directs OAO Volnatek, which carries on business in the Russian defence sector.</UKStatementofReasons>
    <IndividualDetails>
      <Individual>
        <DOBs>
          <DOB>14/03/1968</DOB>
        </DOBs>
        <PassportDetails>
          <Passport>
            <PassportNumber>750041862</PassportNumber>
            <PassportAdditionalInformation>Russian passport, expires 12 May 2026</PassportAdditionalInformation>
          </Passport>
        </PassportDetails>
        <Nationalities>
          <Nationality>Russia</Nationality>
        </Nationalities>
        <Positions>
          <Position>General Director of OAO Volnatek</Position>
        </Positions>
        <Genders>
          <Gender>Male</Gender>
        </Genders>
        <BirthDetails>
          <Location>
            <TownOfBirth>Tver</TownOfBirth>
            <CountryOfBirth>Russia</CountryOfBirth>
          </Location>
        </BirthDetails>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/04/2024</DateDesignated>
    <UniqueID>BEL9001</UniqueID>
    <OFSIGroupID>99002</OFSIGroupID>
    <Names>
      <Name>
        <Name1>Sergei</Name1>
        <Name2>Ignatievich</Name2>
        <Name6>KOVALENOK</Name6>
        <NameType>Primary Name</NameType>
      </Name>
      <Name>
        <Name1>Syarhey</Name1>
        <Name2>Ihnatavich</Name2>
        <Name6>KAVALYONAK</Name6>
        <NameType>Primary Name Variation</NameType>
      </Name>
    </Names>
    <NonLatinNames>
      <NonLatinName>
        <NameNonLatinScript>Сяргей Ігнатавіч КАВАЛЁНАК</NameNonLatinScript>
        <NonLatinScriptType>Cyrillic</NonLatinScriptType>
        <NonLatinScriptLanguage>Belarusian</NonLatinScriptLanguage>
      </NonLatinName>
    </NonLatinNames>
    <RegimeName>The Republic of Belarus (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <IndividualDetails>
      <Individual>
        <DOBs>
          <DOB>02/11/1971</DOB>
        </DOBs>
        <Nationalities>
          <Nationality>Belarus</Nationality>
        </Nationalities>
        <Positions>
          <Position>Deputy Head of a penal colony</Position>
        </Positions>
        <Genders>
          <Gender>Male</Gender>
        </Genders>
        <BirthDetails>
          <Location>
            <TownOfBirth>Grodno</TownOfBirth>
            <CountryOfBirth>Belarus</CountryOfBirth>
          </Location>
        </BirthDetails>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/09/2023</DateDesignated>
    <UniqueID>AQD9001</UniqueID>
    <OFSIGroupID>99003</OFSIGroupID>
    <UNReferenceNumber>QDi.901</UNReferenceNumber>
    <Names>
      <Name>
        <Name1>Abdul</Name1>
        <Name2>Rahman</Name2>
        <Name3>Mansour</Name3>
        <Name6>AL ZAHRAWANI</Name6>
        <NameType>Primary Name</NameType>
      </Name>
      <Name>
        <Name1>Abu</Name1>
        <Name6>Tayfur</Name6>
        <NameType>Alias</NameType>
        <AliasStrength>Low quality a.k.a</AliasStrength>
      </Name>
    </Names>
    <NonLatinNames>
      <NonLatinName>
        <NameNonLatinScript>عبد الرحمن منصور الزهراواني</NameNonLatinScript>
        <NonLatinScriptType>Arabic</NonLatinScriptType>
        <NonLatinScriptLanguage>Arabic</NonLatinScriptLanguage>
      </NonLatinName>
    </NonLatinNames>
    <Titles>
      <Title>Sheikh</Title>
    </Titles>
    <RegimeName>Isil (Da'esh) and Al-Qaeda (United Nations Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UN</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <OtherInformation>Raised funds for Liwa al-Sarab al-Ahmar (QDe.902).</OtherInformation>
    <IndividualDetails>
      <Individual>
        <DOBs>
          <DOB>dd/mm/1975</DOB>
          <DOB>dd/mm/1976</DOB>
        </DOBs>
        <PassportDetails>
          <Passport>
            <PassportNumber>G9047712</PassportNumber>
            <PassportAdditionalInformation>Iraqi passport, issued on 3 Feb. 2009</PassportAdditionalInformation>
          </Passport>
        </PassportDetails>
        <Nationalities>
          <Nationality>Iraq</Nationality>
        </Nationalities>
        <BirthDetails>
          <Location>
            <TownOfBirth>Mosul</TownOfBirth>
            <CountryOfBirth>Iraq</CountryOfBirth>
          </Location>
        </BirthDetails>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/05/2023</DateDesignated>
    <UniqueID>SYR9001</UniqueID>
    <OFSIGroupID>99004</OFSIGroupID>
    <Names>
      <Name>
        <Name1>Hassan</Name1>
        <Name6>KARVANDI</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <NonLatinNames>
      <NonLatinName>
        <NameNonLatinScript>حسن كرفندي</NameNonLatinScript>
        <NonLatinScriptType>Arabic</NonLatinScriptType>
        <NonLatinScriptLanguage>Arabic</NonLatinScriptLanguage>
      </NonLatinName>
    </NonLatinNames>
    <RegimeName>The Syria (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <OtherInformation>Twin brother of Hussein Karvandi.</OtherInformation>
    <IndividualDetails>
      <Individual>
        <DOBs>
          <DOB>12/04/1963</DOB>
        </DOBs>
        <Nationalities>
          <Nationality>Syria</Nationality>
        </Nationalities>
        <Positions>
          <Position>Businessman</Position>
        </Positions>
        <Genders>
          <Gender>Male</Gender>
        </Genders>
        <BirthDetails>
          <Location>
            <TownOfBirth>Homs</TownOfBirth>
            <CountryOfBirth>Syria</CountryOfBirth>
          </Location>
        </BirthDetails>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>15/06/2024</DateDesignated>
    <UniqueID>SYR9002</UniqueID>
    <OFSIGroupID>99005</OFSIGroupID>
    <Names>
      <Name>
        <Name1>Hussein</Name1>
        <Name6>KARVANDI</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <NonLatinNames>
      <NonLatinName>
        <NameNonLatinScript>حسين كرفندي</NameNonLatinScript>
        <NonLatinScriptType>Arabic</NonLatinScriptType>
        <NonLatinScriptLanguage>Arabic</NonLatinScriptLanguage>
      </NonLatinName>
    </NonLatinNames>
    <RegimeName>The Syria (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <IndividualDetails>
      <Individual>
        <DOBs>
          <DOB>12/04/1963</DOB>
        </DOBs>
        <Nationalities>
          <Nationality>Syria</Nationality>
        </Nationalities>
        <Positions>
          <Position>Brigadier General</Position>
        </Positions>
        <Genders>
          <Gender>Male</Gender>
        </Genders>
        <BirthDetails>
          <Location>
            <TownOfBirth>Homs</TownOfBirth>
            <CountryOfBirth>Syria</CountryOfBirth>
          </Location>
        </BirthDetails>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/04/2022</DateDesignated>
    <UniqueID>DPR9001</UniqueID>
    <OFSIGroupID>99006</OFSIGroupID>
    <UNReferenceNumber>KPi.901</UNReferenceNumber>
    <Names>
      <Name>
        <Name1>Chol</Name1>
        <Name2>Ryun</Name2>
        <Name6>PYON</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <NonLatinNames>
      <NonLatinName>
        <NameNonLatinScript>변철륜</NameNonLatinScript>
        <NonLatinScriptType>Hangul</NonLatinScriptType>
        <NonLatinScriptLanguage>Korean</NonLatinScriptLanguage>
      </NonLatinName>
    </NonLatinNames>
    <RegimeName>The Democratic People's Republic of Korea (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UN</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <IndividualDetails>
      <Individual>
        <DOBs>
          <DOB>23/11/1962</DOB>
        </DOBs>
        <PassportDetails>
          <Passport>
            <PassportNumber>472990815</PassportNumber>
          </Passport>
        </PassportDetails>
        <Nationalities>
          <Nationality>North Korea</Nationality>
        </Nationalities>
        <Positions>
          <Position>Unbaek Trading Corporation representative in Dandong</Position>
        </Positions>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>15/08/2024</DateDesignated>
    <UniqueID>RUS9002</UniqueID>
    <OFSIGroupID>99007</OFSIGroupID>
    <Names>
      <Name>
        <Name1>Elena</Name1>
        <Name2>Olegovna</Name2>
        <Name6>ZHURAVLINA</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <NonLatinNames>
      <NonLatinName>
        <NameNonLatinScript>Елена Олеговна ЖУРАВЛИНА</NameNonLatinScript>
        <NonLatinScriptType>Cyrillic</NonLatinScriptType>
        <NonLatinScriptLanguage>Russian</NonLatinScriptLanguage>
      </NonLatinName>
    </NonLatinNames>
    <RegimeName>The Russia (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <IndividualDetails>
      <Individual>
        <DOBs>
          <DOB>09/06/1959</DOB>
        </DOBs>
        <Nationalities>
          <Nationality>Russia</Nationality>
        </Nationalities>
        <Positions>
          <Position>Deputy Minister of Industry of the Norva Region</Position>
        </Positions>
        <Genders>
          <Gender>Female</Gender>
        </Genders>
        <BirthDetails>
          <Location>
            <TownOfBirth>Omsk</TownOfBirth>
            <CountryOfBirth>Russia</CountryOfBirth>
          </Location>
        </BirthDetails>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/06/2023</DateDesignated>
    <UniqueID>CYB9001</UniqueID>
    <OFSIGroupID>99008</OFSIGroupID>
    <Names>
      <Name>
        <Name1>Maxim</Name1>
        <Name2>Valerievich</Name2>
        <Name6>TRESKUNOVICH</Name6>
        <NameType>Primary Name</NameType>
      </Name>
      <Name>
        <Name6>nullheron</Name6>
        <NameType>Alias</NameType>
        <AliasStrength>Low quality a.k.a</AliasStrength>
      </Name>
    </Names>
    <RegimeName>The Cyber (Sanctions) (EU Exit) Regulations 2020</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <OtherInformation>Digital currency address: ETH 0x00c0ffee5a3b1e0d7c4f92a6b8d3e51f70a9c2b4</OtherInformation>
    <UKStatementofReasons>TRESKUNOVICH laundered the proceeds of ransomware attacks.</UKStatementofReasons>
    <IndividualDetails>
      <Individual>
        <DOBs>
          <DOB>17/01/1990</DOB>
        </DOBs>
        <Nationalities>
          <Nationality>Russia</Nationality>
        </Nationalities>
        <Genders>
          <Gender>Male</Gender>
        </Genders>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>16/07/2023</DateDesignated>
    <UniqueID>RUS9003</UniqueID>
    <OFSIGroupID>99009</OFSIGroupID>
    <Names>
      <Name>
        <Name1>Igor</Name1>
        <Name2>Petrovich</Name2>
        <Name6>BELOZUBOV</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <RegimeName>The Russia (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <IndividualDetails>
      <Individual>
        <DOBs>
          <DOB>28/09/1984</DOB>
        </DOBs>
        <Nationalities>
          <Nationality>Russia</Nationality>
        </Nationalities>
        <Positions>
          <Position>Commander of a motor rifle battalion</Position>
        </Positions>
        <Genders>
          <Gender>Male</Gender>
        </Genders>
        <BirthDetails>
          <Location>
            <TownOfBirth>Vladivostok</TownOfBirth>
            <CountryOfBirth>Russia</CountryOfBirth>
          </Location>
        </BirthDetails>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>16/03/2024</DateDesignated>
    <UniqueID>SYR9003</UniqueID>
    <OFSIGroupID>99010</OFSIGroupID>
    <Names>
      <Name>
        <Name1>Samir</Name1>
        <Name6>HADDAWI</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <RegimeName>The Syria (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <IndividualDetails>
      <Individual>
        <Positions>
          <Position>Colonel</Position>
        </Positions>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/03/2022</DateDesignated>
    <UniqueID>MYA9001</UniqueID>
    <OFSIGroupID>99011</OFSIGroupID>
    <Names>
      <Name>
        <Name1>Thura</Name1>
        <Name2>Kyaw</Name2>
        <Name3>Zeya</Name3>
        <Name6>LWIN</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <Titles>
      <Title>Admiral</Title>
    </Titles>
    <RegimeName>The Myanmar (Sanctions) Regulations 2021</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <IndividualDetails>
      <Individual>
        <DOBs>
          <DOB>dd/10/1966</DOB>
        </DOBs>
        <Nationalities>
          <Nationality>Myanmar</Nationality>
        </Nationalities>
        <Positions>
          <Position>Minister for Ports</Position>
        </Positions>
        <Genders>
          <Gender>Male</Gender>
        </Genders>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/07/2023</DateDesignated>
    <UniqueID>IRN9001</UniqueID>
    <OFSIGroupID>99012</OFSIGroupID>
    <Names>
      <Name>
        <Name1>Mohammad-Reza</Name1>
        <Name6>DARYABANDI</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <NonLatinNames>
      <NonLatinName>
        <NameNonLatinScript>محمدرضا دریابندی</NameNonLatinScript>
        <NonLatinScriptType>Arabic</NonLatinScriptType>
        <NonLatinScriptLanguage>Persian</NonLatinScriptLanguage>
      </NonLatinName>
    </NonLatinNames>
    <RegimeName>The Iran (Sanctions) Regulations 2023</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <IndividualDetails>
      <Individual>
        <DOBs>
          <DOB>dd/mm/1965</DOB>
        </DOBs>
        <Nationalities>
          <Nationality>Iran</Nationality>
        </Nationalities>
        <Positions>
          <Position>Provincial police commander</Position>
        </Positions>
        <Genders>
          <Gender>Male</Gender>
        </Genders>
        <BirthDetails>
          <Location>
            <TownOfBirth>Shiraz</TownOfBirth>
            <CountryOfBirth>Iran</CountryOfBirth>
          </Location>
        </BirthDetails>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/09/2022</DateDesignated>
    <UniqueID>GAC9001</UniqueID>
    <OFSIGroupID>99013</OFSIGroupID>
    <Names>
      <Name>
        <Name1>Célestine</Name1>
        <Name2>Marie</Name2>
        <Name6>OKONDJAMBA</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <RegimeName>The Global Anti-Corruption Sanctions Regulations 2021</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <IndividualDetails>
      <Individual>
        <DOBs>
          <DOB>15/08/19yy</DOB>
        </DOBs>
        <Nationalities>
          <Nationality>Congo (Democratic Republic)</Nationality>
        </Nationalities>
        <Positions>
          <Position>Former director of a state mining fund</Position>
        </Positions>
        <Genders>
          <Gender>Female</Gender>
        </Genders>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>17/03/2024</DateDesignated>
    <UniqueID>RUS9004</UniqueID>
    <OFSIGroupID>99014</OFSIGroupID>
    <Names>
      <Name>
        <Name1>Timur</Name1>
        <Name6>NURALIN</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <RegimeName>The Russia (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Individual</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze|Travel Ban</SanctionsImposed>
    <IndividualDetails>
      <Individual>
        <Genders>
          <Gender>Male</Gender>
        </Genders>
      </Individual>
    </IndividualDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/08/2022</DateDesignated>
    <UniqueID>RUS9101</UniqueID>
    <OFSIGroupID>99101</OFSIGroupID>
    <Names>
      <Name>
        <Name6>OAO VOLNATEK</Name6>
        <NameType>Primary Name</NameType>
      </Name>
      <Name>
        <Name6>Volnatek OJSC</Name6>
        <NameType>Alias</NameType>
      </Name>
    </Names>
    <NonLatinNames>
      <NonLatinName>
        <NameNonLatinScript>ОАО «Волнатек»</NameNonLatinScript>
        <NonLatinScriptType>Cyrillic</NonLatinScriptType>
        <NonLatinScriptLanguage>Russian</NonLatinScriptLanguage>
      </NonLatinName>
    </NonLatinNames>
    <RegimeName>The Russia (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Entity</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze</SanctionsImposed>
    <Addresses>
      <Address>
        <AddressLine1>Proezd Priborostroiteley 3</AddressLine1>
        <AddressLine6>Moscow</AddressLine6>
        <AddressPostalCode>117246</AddressPostalCode>
        <AddressCountry>Russia</AddressCountry>
      </Address>
    </Addresses>
    <Websites>
      <Website>https://volnatek.example/</Website>
    </Websites>
    <EntityDetails>
      <Entity>
        <TypeOfEntities>
          <TypeOfEntity>Open Joint Stock Company</TypeOfEntity>
        </TypeOfEntities>
        <Subsidiaries>
          <Subsidiary>OOO Volnatek Servis</Subsidiary>
        </Subsidiaries>
        <BusinessRegistrationNumbers>
          <BusinessRegistrationNumber>INN: 0017304127OGRN: 1020000417304</BusinessRegistrationNumber>
        </BusinessRegistrationNumbers>
      </Entity>
    </EntityDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>15/08/2023</DateDesignated>
    <UniqueID>RUS9102</UniqueID>
    <OFSIGroupID>99102</OFSIGroupID>
    <Names>
      <Name>
        <Name6>OOO VOLNATEK SERVIS</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <RegimeName>The Russia (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Entity</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze</SanctionsImposed>
    <Addresses>
      <Address>
        <AddressLine1>Proezd Priborostroiteley 3</AddressLine1>
        <AddressLine6>Moscow</AddressLine6>
        <AddressPostalCode>117246</AddressPostalCode>
        <AddressCountry>Russia</AddressCountry>
      </Address>
    </Addresses>
    <EntityDetails>
      <Entity>
        <ParentCompanies>
          <ParentCompany>OAO Volnatek</ParentCompany>
        </ParentCompanies>
        <BusinessRegistrationNumbers>
          <BusinessRegistrationNumber>0028405230 - TIN</BusinessRegistrationNumber>
          <BusinessRegistrationNumber>KPP 000101001</BusinessRegistrationNumber>
        </BusinessRegistrationNumbers>
      </Entity>
    </EntityDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>16/08/2023</DateDesignated>
    <UniqueID>RUS9103</UniqueID>
    <OFSIGroupID>99103</OFSIGroupID>
    <Names>
      <Name>
        <Name6>Zarechensk Mechanical Plant Gidrolit LLC</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <NonLatinNames>
      <NonLatinName>
        <NameNonLatinScript>ООО Зареченский механический завод Гидролит</NameNonLatinScript>
        <NonLatinScriptType>Cyrillic</NonLatinScriptType>
        <NonLatinScriptLanguage>Russian</NonLatinScriptLanguage>
      </NonLatinName>
    </NonLatinNames>
    <RegimeName>The Russia (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Entity</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze</SanctionsImposed>
    <OtherInformation>INN 0039506342</OtherInformation>
    <Addresses>
      <Address>
        <AddressLine1>21 Zavodskaya Street</AddressLine1>
        <AddressLine6>Tver</AddressLine6>
        <AddressPostalCode>170003</AddressPostalCode>
        <AddressCountry>Russia</AddressCountry>
      </Address>
    </Addresses>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/08/2024</DateDesignated>
    <UniqueID>DPR9101</UniqueID>
    <OFSIGroupID>99104</OFSIGroupID>
    <UNReferenceNumber>KPe.901</UNReferenceNumber>
    <Names>
      <Name>
        <Name6>UNBAEK TRADING CORPORATION</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <RegimeName>The Democratic People's Republic of Korea (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Entity</IndividualEntityShip>
    <DesignationSource>UN</DesignationSource>
    <SanctionsImposed>Asset freeze</SanctionsImposed>
    <Addresses>
      <Address>
        <AddressLine1>Potonggang District</AddressLine1>
        <AddressLine6>Pyongyang</AddressLine6>
        <AddressCountry>North Korea</AddressCountry>
      </Address>
    </Addresses>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>17/04/2024</DateDesignated>
    <UniqueID>RUS9104</UniqueID>
    <OFSIGroupID>99105</OFSIGroupID>
    <Names>
      <Name>
        <Name6>Shenlu Haitong Communication Group Company Limited</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <NonLatinNames>
      <NonLatinName>
        <NameNonLatinScript>深路海通通信集团有限公司</NameNonLatinScript>
        <NonLatinScriptType>Chinese</NonLatinScriptType>
        <NonLatinScriptLanguage>Chinese</NonLatinScriptLanguage>
      </NonLatinName>
    </NonLatinNames>
    <RegimeName>The Russia (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Entity</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze</SanctionsImposed>
    <Addresses>
      <Address>
        <AddressLine1>88 Haibin Road</AddressLine1>
        <AddressLine6>Shenzhen</AddressLine6>
        <AddressCountry>China</AddressCountry>
      </Address>
    </Addresses>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>18/08/2023</DateDesignated>
    <UniqueID>RUS9105</UniqueID>
    <OFSIGroupID>99106</OFSIGroupID>
    <Names>
      <Name>
        <Name6>SO-CALLED 'NORVA PEOPLE'S COUNCIL' (NPC)</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <RegimeName>The Russia (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Entity</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze</SanctionsImposed>
    <Addresses>
      <Address>
        <AddressCountry>Ukraine</AddressCountry>
      </Address>
    </Addresses>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/04/2023</DateDesignated>
    <UniqueID>IRN9101</UniqueID>
    <OFSIGroupID>99107</OFSIGroupID>
    <Names>
      <Name>
        <Name6>Delmaran Construction Corps Security Bureau</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <RegimeName>The Iran (Sanctions) Regulations 2023</RegimeName>
    <IndividualEntityShip>Entity</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze</SanctionsImposed>
    <Addresses>
      <Address>
        <AddressLine6>Tehran</AddressLine6>
        <AddressCountry>Iran</AddressCountry>
      </Address>
    </Addresses>
    <EntityDetails>
      <Entity>
        <ParentCompanies>
          <ParentCompany>Delmaran Construction Corps</ParentCompany>
        </ParentCompanies>
      </Entity>
    </EntityDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>19/07/2023</DateDesignated>
    <UniqueID>RUS9106</UniqueID>
    <OFSIGroupID>99108</OFSIGroupID>
    <Names>
      <Name>
        <Name6>PJSC Zarnitsa Credit Bank</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <RegimeName>The Russia (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Entity</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze</SanctionsImposed>
    <Addresses>
      <Address>
        <AddressLine1>9 Severnaya Embankment</AddressLine1>
        <AddressLine6>St Petersburg</AddressLine6>
        <AddressPostalCode>197022</AddressPostalCode>
        <AddressCountry>Russia</AddressCountry>
      </Address>
    </Addresses>
    <Websites>
      <Website>www.zarnitsa-kredit.example</Website>
    </Websites>
    <EntityDetails>
      <Entity>
        <TypeOfEntities>
          <TypeOfEntity>Bank</TypeOfEntity>
        </TypeOfEntities>
        <BusinessRegistrationNumbers>
          <BusinessRegistrationNumber>INN - 0041607450</BusinessRegistrationNumber>
        </BusinessRegistrationNumbers>
      </Entity>
    </EntityDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/05/2024</DateDesignated>
    <UniqueID>GAC9101</UniqueID>
    <OFSIGroupID>99109</OFSIGroupID>
    <Names>
      <Name>
        <Name6>Meridian Kestrel Fund 3</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <RegimeName>The Global Anti-Corruption Sanctions Regulations 2021</RegimeName>
    <IndividualEntityShip>Entity</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Asset freeze</SanctionsImposed>
    <Addresses>
      <Address>
        <AddressLine6>Limassol</AddressLine6>
        <AddressCountry>Cyprus</AddressCountry>
      </Address>
    </Addresses>
    <EntityDetails>
      <Entity>
        <BusinessRegistrationNumbers>
          <BusinessRegistrationNumber>HE 904288</BusinessRegistrationNumber>
        </BusinessRegistrationNumbers>
      </Entity>
    </EntityDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/04/2023</DateDesignated>
    <UniqueID>AQD9101</UniqueID>
    <OFSIGroupID>99110</OFSIGroupID>
    <UNReferenceNumber>QDe.902</UNReferenceNumber>
    <Names>
      <Name>
        <Name6>LIWA AL-SARAB AL-AHMAR</Name6>
        <NameType>Primary Name</NameType>
      </Name>
      <Name>
        <Name6>Red Mirage Brigade</Name6>
        <NameType>Alias</NameType>
      </Name>
    </Names>
    <NonLatinNames>
      <NonLatinName>
        <NameNonLatinScript>لواء السراب الأحمر</NameNonLatinScript>
        <NonLatinScriptType>Arabic</NonLatinScriptType>
        <NonLatinScriptLanguage>Arabic</NonLatinScriptLanguage>
      </NonLatinName>
    </NonLatinNames>
    <RegimeName>Isil (Da'esh) and Al-Qaeda (United Nations Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Entity</IndividualEntityShip>
    <DesignationSource>UN</DesignationSource>
    <SanctionsImposed>Asset freeze</SanctionsImposed>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/07/2022</DateDesignated>
    <UniqueID>RUS9201</UniqueID>
    <Names>
      <Name>
        <Name6>BELOMORSKAYA ZARYA</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <RegimeName>The Russia (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Ship</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Prohibition of port entry</SanctionsImposed>
    <ShipDetails>
      <Ship>
        <IMONumbers>
          <IMONumber>IMO4100731</IMONumber>
        </IMONumbers>
        <CurrentOwnerOperators>
          <CurrentOwnerOperator>Alderwake Ship Management FZE</CurrentOwnerOperator>
        </CurrentOwnerOperators>
        <CurrentBelievedFlagOfShips>
          <CurrentBelievedFlagOfShip>Russia</CurrentBelievedFlagOfShip>
        </CurrentBelievedFlagOfShips>
        <PreviousFlags>
          <PreviousFlag>Gabon</PreviousFlag>
        </PreviousFlags>
        <TypeOfShipDetails>
          <TypeOfShip>Oil Tanker</TypeOfShip>
        </TypeOfShipDetails>
        <YearsBuilt>
          <YearBuilt>2006</YearBuilt>
        </YearsBuilt>
      </Ship>
    </ShipDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>15/04/2022</DateDesignated>
    <UniqueID>RUS9202</UniqueID>
    <Names>
      <Name>
        <Name6>PIONEER HALCYON</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <RegimeName>The Russia (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Ship</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Prohibition of port entry</SanctionsImposed>
    <ShipDetails>
      <Ship>
        <IMONumbers>
          <IMONumber>IMO4102959</IMONumber>
        </IMONumbers>
        <CurrentBelievedFlagOfShips>
          <CurrentBelievedFlagOfShip>Cameroon</CurrentBelievedFlagOfShip>
        </CurrentBelievedFlagOfShips>
        <TypeOfShipDetails>
          <TypeOfShip>Oil Tanker</TypeOfShip>
        </TypeOfShipDetails>
        <YearsBuilt>
          <YearBuilt>2011</YearBuilt>
        </YearsBuilt>
      </Ship>
    </ShipDetails>
  </Designation>
  <Designation>
    <LastUpdated>14/04/2025</LastUpdated>
    <DateDesignated>14/04/2024</DateDesignated>
    <UniqueID>DPR9201</UniqueID>
    <OFSIGroupID>99201</OFSIGroupID>
    <Names>
      <Name>
        <Name6>UNBAEK 7</Name6>
        <NameType>Primary Name</NameType>
      </Name>
    </Names>
    <RegimeName>The Democratic People's Republic of Korea (Sanctions) (EU Exit) Regulations 2019</RegimeName>
    <IndividualEntityShip>Ship</IndividualEntityShip>
    <DesignationSource>UK</DesignationSource>
    <SanctionsImposed>Prohibition of port entry</SanctionsImposed>
    <ShipDetails>
      <Ship>
        <IMONumbers>
          <IMONumber>IMO4103068</IMONumber>
        </IMONumbers>
        <CurrentOwnerOperators>
          <CurrentOwnerOperator>Unbaek Trading Corporation</CurrentOwnerOperator>
        </CurrentOwnerOperators>
        <CurrentBelievedFlagOfShips>
          <CurrentBelievedFlagOfShip>North Korea</CurrentBelievedFlagOfShip>
        </CurrentBelievedFlagOfShips>
        <PreviousFlags>
          <PreviousFlag>Sierra Leone</PreviousFlag>
        </PreviousFlags>
        <TypeOfShipDetails>
          <TypeOfShip>General Cargo</TypeOfShip>
        </TypeOfShipDetails>
        <YearsBuilt>
          <YearBuilt>1994</YearBuilt>
        </YearsBuilt>
      </Ship>
    </ShipDetails>
  </Designation>
</Designations>
