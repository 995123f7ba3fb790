<?xml version="1.0" standalone="yes"?>
<!-- Sample data. Every party is invented. -->
<sdnList xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns="https://sanctionslistservice.ofac.treas.gov/api/PublicationPreview/exports/XML">
  <publshInformation>
    <Publish_Date>12/01/2026</Publish_Date>
    <Record_Count>30</Record_Count>
  </publshInformation>
  <sdnEntry>
    <uid>90001</uid>
    <firstName>Dmitriy Arkadyevich</firstName>
    <lastName>VETLUGAROV</lastName>
    <title>General Director of Volnatek</title>
    <sdnType>Individual</sdnType>
    <remarks>(Linked To: OPEN JOINT STOCK COMPANY VOLNATEK)</remarks>
    <programList>
      <program>RUSSIA-EO14024</program>
      <program>UKRAINE-EO13662</program>
    </programList>
    <idList>
      <id>
        <uid>900001</uid>
        <idType>Gender</idType>
        <idNumber>Male</idNumber>
      </id>
      <id>
        <uid>900002</uid>
        <idType>Passport</idType>
        <idNumber>750041862</idNumber>
        <idCountry>Russia</idCountry>
        <issueDate>12 May 2016</issueDate>
        <expirationDate>12 May 2026</expirationDate>
      </id>
      <id>
        <uid>900003</uid>
        <idType>Tax ID No.</idType>
        <idNumber>001730412958</idNumber>
        <idCountry>Russia</idCountry>
      </id>
    </idList>
    <akaList>
      <aka>
        <uid>900004</uid>
        <type>a.k.a.</type>
        <category>strong</category>
        <lastName>VETLUGAROV</lastName>
        <firstName>Dmitry</firstName>
      </aka>
    </akaList>
    <addressList>
      <address>
        <uid>900005</uid>
        <address1>14 Ulitsa Ozernaya, Apt. 7</address1>
        <city>Moscow</city>
        <postalCode>119361</postalCode>
        <country>Russia</country>
      </address>
    </addressList>
    <nationalityList>
      <nationality>
        <uid>900006</uid>
        <country>Russia</country>
        <mainEntry>true</mainEntry>
      </nationality>
    </nationalityList>
    <dateOfBirthList>
      <dateOfBirthItem>
        <uid>900007</uid>
        <dateOfBirth>14 Mar 1968</dateOfBirth>
        <mainEntry>true</mainEntry>
      </dateOfBirthItem>
    </dateOfBirthList>
    <placeOfBirthList>
      <placeOfBirthItem>
        <uid>900008</uid>
        <placeOfBirth>Tver, Russia</placeOfBirth>
        <mainEntry>true</mainEntry>
      </placeOfBirthItem>
    </placeOfBirthList>
  </sdnEntry>
  <sdnEntry>
    <uid>90002</uid>
    <firstName>Siarhei Ihnatavich</firstName>
    <lastName>KAVALIONAK</lastName>
    <sdnType>Individual</sdnType>
    <programList>
      <program>BELARUS-EO14038</program>
    </programList>
    <idList>
      <id>
        <uid>900009</uid>
        <idType>Gender</idType>
        <idNumber>Male</idNumber>
      </id>
      <id>
        <uid>900010</uid>
        <idType>National ID No.</idType>
        <idNumber>3021171K904PB2</idNumber>
        <idCountry>Belarus</idCountry>
      </id>
    </idList>
    <akaList>
      <aka>
        <uid>900011</uid>
        <type>a.k.a.</type>
        <category>strong</category>
        <lastName>KOVALENOK</lastName>
        <firstName>Sergey Ignatyevich</firstName>
      </aka>
    </akaList>
    <nationalityList>
      <nationality>
        <uid>900012</uid>
        <country>Belarus</country>
        <mainEntry>true</mainEntry>
      </nationality>
    </nationalityList>
    <dateOfBirthList>
      <dateOfBirthItem>
        <uid>900013</uid>
        <dateOfBirth>02 Nov 1971</dateOfBirth>
        <mainEntry>true</mainEntry>
      </dateOfBirthItem>
    </dateOfBirthList>
    <placeOfBirthList>
      <placeOfBirthItem>
        <uid>900014</uid>
        <placeOfBirth>Hrodna, Belarus</placeOfBirth>
        <mainEntry>true</mainEntry>
      </placeOfBirthItem>
    </placeOfBirthList>
  </sdnEntry>
  <sdnEntry>
    <uid>90003</uid>
    <firstName>'Abd al-Rahman Mansur</firstName>
    <lastName>AL-ZAHRAWANI</lastName>
    <sdnType>Individual</sdnType>
    <programList>
      <program>SDGT</program>
    </programList>
    <idList>
      <id>
        <uid>900015</uid>
        <idType>Passport</idType>
        <idNumber>G9047712</idNumber>
        <idCountry>Iraq</idCountry>
      </id>
    </idList>
    <akaList>
      <aka>
        <uid>900016</uid>
        <type>a.k.a.</type>
        <category>strong</category>
        <lastName>ALZAHRAWANI</lastName>
        <firstName>Abdulrahman</firstName>
      </aka>
      <aka>
        <uid>900017</uid>
        <type>a.k.a.</type>
        <category>weak</category>
        <lastName>Abu Tayfur</lastName>
      </aka>
    </akaList>
    <nationalityList>
      <nationality>
        <uid>900018</uid>
        <country>Iraq</country>
        <mainEntry>true</mainEntry>
      </nationality>
    </nationalityList>
    <dateOfBirthList>
      <dateOfBirthItem>
        <uid>900019</uid>
        <dateOfBirth>1974 to 1976</dateOfBirth>
        <mainEntry>true</mainEntry>
      </dateOfBirthItem>
      <dateOfBirthItem>
        <uid>900020</uid>
        <dateOfBirth>circa 1975</dateOfBirth>
        <mainEntry>false</mainEntry>
      </dateOfBirthItem>
    </dateOfBirthList>
    <placeOfBirthList>
      <placeOfBirthItem>
        <uid>900021</uid>
        <placeOfBirth>Mosul, Iraq</placeOfBirth>
        <mainEntry>true</mainEntry>
      </placeOfBirthItem>
    </placeOfBirthList>
  </sdnEntry>
  <sdnEntry>
    <uid>90004</uid>
    <firstName>Hasan</firstName>
    <lastName>KARVANDI</lastName>
    <sdnType>Individual</sdnType>
    <programList>
      <program>SYRIA</program>
    </programList>
    <idList>
      <id>
        <uid>900022</uid>
        <idType>Gender</idType>
        <idNumber>Male</idNumber>
      </id>
      <id>
        <uid>900023</uid>
        <idType>Passport</idType>
        <idNumber>N009417263</idNumber>
        <idCountry>Syria</idCountry>
      </id>
    </idList>
    <nationalityList>
      <nationality>
        <uid>900024</uid>
        <country>Syria</country>
        <mainEntry>true</mainEntry>
      </nationality>
    </nationalityList>
    <dateOfBirthList>
      <dateOfBirthItem>
        <uid>900025</uid>
        <dateOfBirth>12 Apr 1963</dateOfBirth>
        <mainEntry>true</mainEntry>
      </dateOfBirthItem>
    </dateOfBirthList>
    <placeOfBirthList>
      <placeOfBirthItem>
        <uid>900026</uid>
        <placeOfBirth>Homs, Syria</placeOfBirth>
        <mainEntry>true</mainEntry>
      </placeOfBirthItem>
    </placeOfBirthList>
  </sdnEntry>
  <sdnEntry>
    <uid>90005</uid>
    <firstName>Husayn</firstName>
    <lastName>KARVANDI</lastName>
    <sdnType>Individual</sdnType>
    <programList>
      <program>SYRIA</program>
    </programList>
    <idList>
      <id>
        <uid>900027</uid>
        <idType>Gender</idType>
        <idNumber>Male</idNumber>
      </id>
      <id>
        <uid>900028</uid>
        <idType>Passport</idType>
        <idNumber>N009417391</idNumber>
        <idCountry>Syria</idCountry>
      </id>
    </idList>
    <nationalityList>
      <nationality>
        <uid>900029</uid>
        <country>Syria</country>
        <mainEntry>true</mainEntry>
      </nationality>
    </nationalityList>
    <dateOfBirthList>
      <dateOfBirthItem>
        <uid>900030</uid>
        <dateOfBirth>12 Apr 1963</dateOfBirth>
        <mainEntry>true</mainEntry>
      </dateOfBirthItem>
    </dateOfBirthList>
    <placeOfBirthList>
      <placeOfBirthItem>
        <uid>900031</uid>
        <placeOfBirth>Homs, Syria</placeOfBirth>
        <mainEntry>true</mainEntry>
      </placeOfBirthItem>
    </placeOfBirthList>
  </sdnEntry>
  <sdnEntry>
    <uid>90006</uid>
    <firstName>Chol-Ryun</firstName>
    <lastName>PYON</lastName>
    <title>Representative of Unbaek Trading Corporation</title>
    <sdnType>Individual</sdnType>
    <remarks>(Linked To: UNBAEK TRADING CORPORATION)</remarks>
    <programList>
      <program>DPRK3</program>
      <program>NPWMD</program>
    </programList>
    <idList>
      <id>
        <uid>900032</uid>
        <idType>Passport</idType>
        <idNumber>472990815</idNumber>
        <idCountry>Korea, North</idCountry>
        <expirationDate>08 Sep 2027</expirationDate>
      </id>
      <id>
        <uid>900033</uid>
        <idType>Secondary sanctions risk:</idType>
        <idNumber>North Korea Sanctions Regulations, sections 510.201 and 510.210</idNumber>
      </id>
    </idList>
    <akaList>
      <aka>
        <uid>900034</uid>
        <type>a.k.a.</type>
        <category>strong</category>
        <lastName>P'YO'N</lastName>
        <firstName>Ch'o'l-ryun</firstName>
      </aka>
    </akaList>
    <addressList>
      <address>
        <uid>900035</uid>
        <city>Dandong</city>
        <country>China</country>
      </address>
    </addressList>
    <citizenshipList>
      <citizenship>
        <uid>900036</uid>
        <country>Korea, North</country>
        <mainEntry>true</mainEntry>
      </citizenship>
    </citizenshipList>
    <dateOfBirthList>
      <dateOfBirthItem>
        <uid>900037</uid>
        <dateOfBirth>23 Nov 1962</dateOfBirth>
        <mainEntry>true</mainEntry>
      </dateOfBirthItem>
    </dateOfBirthList>
  </sdnEntry>
  <sdnEntry>
    <uid>90007</uid>
    <firstName>Andres Felipe</firstName>
    <lastName>ORTEGA LUJANDO</lastName>
    <sdnType>Individual</sdnType>
    <programList>
      <program>SDNTK</program>
    </programList>
    <idList>
      <id>
        <uid>900038</uid>
        <idType>Gender</idType>
        <idNumber>Male</idNumber>
      </id>
      <id>
        <uid>900039</uid>
        <idType>C.U.R.P.</idType>
        <idNumber>OELA790730HSLRJN00</idNumber>
        <idCountry>Mexico</idCountry>
      </id>
    </idList>
    <akaList>
      <aka>
        <uid>900040</uid>
        <type>a.k.a.</type>
        <category>weak</category>
        <lastName>El Relojero</lastName>
      </aka>
    </akaList>
    <nationalityList>
      <nationality>
        <uid>900041</uid>
        <country>Mexico</country>
        <mainEntry>true</mainEntry>
      </nationality>
    </nationalityList>
    <dateOfBirthList>
      <dateOfBirthItem>
        <uid>900042</uid>
        <dateOfBirth>30 Jul 1979</dateOfBirth>
        <mainEntry>true</mainEntry>
      </dateOfBirthItem>
    </dateOfBirthList>
    <placeOfBirthList>
      <placeOfBirthItem>
        <uid>900043</uid>
        <placeOfBirth>Culiacan, Sinaloa, Mexico</placeOfBirth>
        <mainEntry>true</mainEntry>
      </placeOfBirthItem>
    </placeOfBirthList>
  </sdnEntry>
  <sdnEntry>
    <uid>90008</uid>
    <firstName>Yelena Olegovna</firstName>
    <lastName>ZHURAVLINA</lastName>
    <title>Deputy Minister of Industry of the Norva Region</title>
    <sdnType>Individual</sdnType>
    <programList>
      <program>RUSSIA-EO14024</program>
    </programList>
    <idList>
      <id>
        <uid>900044</uid>
        <idType>Gender</idType>
        <idNumber>Female</idNumber>
      </id>
    </idList>
    <nationalityList>
      <nationality>
        <uid>900045</uid>
        <country>Russia</country>
        <mainEntry>true</mainEntry>
      </nationality>
    </nationalityList>
    <dateOfBirthList>
      <dateOfBirthItem>
        <uid>900046</uid>
        <dateOfBirth>09 Jun 1958</dateOfBirth>
        <mainEntry>true</mainEntry>
      </dateOfBirthItem>
    </dateOfBirthList>
    <placeOfBirthList>
      <placeOfBirthItem>
        <uid>900047</uid>
        <placeOfBirth>Omsk, Russia</placeOfBirth>
        <mainEntry>true</mainEntry>
      </placeOfBirthItem>
    </placeOfBirthList>
  </sdnEntry>
  <sdnEntry>
    <uid>90009</uid>
    <firstName>Maksim Valeryevich</firstName>
    <lastName>TRESKUNOVICH</lastName>
    <sdnType>Individual</sdnType>
    <programList>
      <program>CYBER2</program>
      <program>RUSSIA-EO14024</program>
    </programList>
    <idList>
      <id>
        <uid>900048</uid>
        <idType>Gender</idType>
        <idNumber>Male</idNumber>
      </id>
      <id>
        <uid>900049</uid>
        <idType>Digital Currency Address - ETH</idType>
        <idNumber>0x00c0ffee5a3b1e0d7c4f92a6b8d3e51f70a9c2b4</idNumber>
      </id>
      <id>
        <uid>900050</uid>
        <idType>Email Address</idType>
        <idNumber>nullheron@mail.example</idNumber>
      </id>
    </idList>
    <akaList>
      <aka>
        <uid>900051</uid>
        <type>a.k.a.</type>
        <category>weak</category>
        <lastName>nullheron</lastName>
      </aka>
    </akaList>
    <nationalityList>
      <nationality>
        <uid>900052</uid>
        <country>Russia</country>
        <mainEntry>true</mainEntry>
      </nationality>
    </nationalityList>
    <dateOfBirthList>
      <dateOfBirthItem>
        <uid>900053</uid>
        <dateOfBirth>17 Jan 1990</dateOfBirth>
        <mainEntry>true</mainEntry>
      </dateOfBirthItem>
    </dateOfBirthList>
  </sdnEntry>
  <sdnEntry>
    <uid>90010</uid>
    <firstName>Igor Petrovich</firstName>
    <lastName>BELOZUBOV</lastName>
    <sdnType>Individual</sdnType>
    <programList>
      <program>RUSSIA-EO14024</program>
    </programList>
    <idList>
      <id>
        <uid>900054</uid>
        <idType>Gender</idType>
        <idNumber>Male</idNumber>
      </id>
    </idList>
    <nationalityList>
      <nationality>
        <uid>900055</uid>
        <country>Russia</country>
        <mainEntry>true</mainEntry>
      </nationality>
    </nationalityList>
    <dateOfBirthList>
      <dateOfBirthItem>
        <uid>900056</uid>
        <dateOfBirth>05 Feb 1955</dateOfBirth>
        <mainEntry>true</mainEntry>
      </dateOfBirthItem>
    </dateOfBirthList>
    <placeOfBirthList>
      <placeOfBirthItem>
        <uid>900057</uid>
        <placeOfBirth>Kursk, Russia</placeOfBirth>
        <mainEntry>true</mainEntry>
      </placeOfBirthItem>
    </placeOfBirthList>
  </sdnEntry>
  <sdnEntry>
    <uid>90011</uid>
    <firstName>Samir</firstName>
    <lastName>HADDAWI</lastName>
    <sdnType>Individual</sdnType>
    <programList>
      <program>SYRIA</program>
    </programList>
    <addressList>
      <address>
        <uid>900058</uid>
        <country>Syria</country>
      </address>
    </addressList>
  </sdnEntry>
  <sdnEntry>
    <uid>90012</uid>
    <firstName>Thura Kyaw Zeya</firstName>
    <lastName>LWIN</lastName>
    <title>Minister for Ports</title>
    <sdnType>Individual</sdnType>
    <programList>
      <program>BURMA-EO14014</program>
    </programList>
    <idList>
      <id>
        <uid>900059</uid>
        <idType>Gender</idType>
        <idNumber>Male</idNumber>
      </id>
    </idList>
    <nationalityList>
      <nationality>
        <uid>900060</uid>
        <country>Burma</country>
        <mainEntry>true</mainEntry>
      </nationality>
    </nationalityList>
    <dateOfBirthList>
      <dateOfBirthItem>
        <uid>900061</uid>
        <dateOfBirth>Oct 1966</dateOfBirth>
        <mainEntry>true</mainEntry>
      </dateOfBirthItem>
    </dateOfBirthList>
  </sdnEntry>
  <sdnEntry>
    <uid>90013</uid>
    <firstName>Mohammad Reza</firstName>
    <lastName>DARYABANDI</lastName>
    <sdnType>Individual</sdnType>
    <programList>
      <program>IRAN-HR</program>
      <program>IRGC</program>
    </programList>
    <idList>
      <id>
        <uid>900062</uid>
        <idType>Gender</idType>
        <idNumber>Male</idNumber>
      </id>
      <id>
        <uid>900063</uid>
        <idType>Additional Sanctions Information -</idType>
        <idNumber>Subject to Secondary Sanctions</idNumber>
      </id>
    </idList>
    <akaList>
      <aka>
        <uid>900064</uid>
        <type>a.k.a.</type>
        <category>strong</category>
        <lastName>DARYABANDY</lastName>
        <firstName>Mohammadreza</firstName>
      </aka>
    </akaList>
    <nationalityList>
      <nationality>
        <uid>900065</uid>
        <country>Iran</country>
        <mainEntry>true</mainEntry>
      </nationality>
    </nationalityList>
    <dateOfBirthList>
      <dateOfBirthItem>
        <uid>900066</uid>
        <dateOfBirth>21 Mar 1965 to 20 Mar 1966</dateOfBirth>
        <mainEntry>true</mainEntry>
      </dateOfBirthItem>
    </dateOfBirthList>
    <placeOfBirthList>
      <placeOfBirthItem>
        <uid>900067</uid>
        <placeOfBirth>Shiraz, Iran</placeOfBirth>
        <mainEntry>true</mainEntry>
      </placeOfBirthItem>
    </placeOfBirthList>
  </sdnEntry>
  <sdnEntry>
    <uid>90014</uid>
    <firstName>Peter</firstName>
    <lastName>MARGOLDEN</lastName>
    <sdnType>Individual</sdnType>
    <programList>
      <program>GLOMAG</program>
    </programList>
    <addressList>
      <address>
        <uid>900068</uid>
        <address1>8 Quarry Lane</address1>
        <city>Durban</city>
        <country>South Africa</country>
      </address>
    </addressList>
    <citizenshipList>
      <citizenship>
        <uid>900069</uid>
        <country>South Africa</country>
        <mainEntry>true</mainEntry>
      </citizenship>
    </citizenshipList>
    <dateOfBirthList>
      <dateOfBirthItem>
        <uid>900070</uid>
        <dateOfBirth>1961</dateOfBirth>
        <mainEntry>true</mainEntry>
      </dateOfBirthItem>
    </dateOfBirthList>
  </sdnEntry>
  <sdnEntry>
    <uid>90015</uid>
    <firstName>Timur</firstName>
    <lastName>NURALIN</lastName>
    <sdnType>Individual</sdnType>
    <programList>
      <program>RUSSIA-EO14024</program>
    </programList>
    <nationalityList>
      <nationality>
        <uid>900071</uid>
        <country>Kazakhstan</country>
        <mainEntry>true</mainEntry>
      </nationality>
    </nationalityList>
  </sdnEntry>
  <sdnEntry>
    <uid>90101</uid>
    <lastName>OPEN JOINT STOCK COMPANY VOLNATEK</lastName>
    <sdnType>Entity</sdnType>
    <programList>
      <program>RUSSIA-EO14024</program>
      <program>UKRAINE-EO13662</program>
    </programList>
    <idList>
      <id>
        <uid>900072</uid>
        <idType>Tax ID No.</idType>
        <idNumber>0017304127</idNumber>
        <idCountry>Russia</idCountry>
      </id>
      <id>
        <uid>900073</uid>
        <idType>Registration Number</idType>
        <idNumber>1020000417304</idNumber>
        <idCountry>Russia</idCountry>
      </id>
      <id>
        <uid>900074</uid>
        <idType>Website</idType>
        <idNumber>www.volnatek.example</idNumber>
      </id>
      <id>
        <uid>900075</uid>
        <idType>Organization Established Date</idType>
        <idNumber>12 Aug 2002</idNumber>
      </id>
    </idList>
    <akaList>
      <aka>
        <uid>900076</uid>
        <type>a.k.a.</type>
        <category>strong</category>
        <lastName>OAO VOLNATEK</lastName>
      </aka>
      <aka>
        <uid>900077</uid>
        <type>f.k.a.</type>
        <category>strong</category>
        <lastName>VOLNA RADIO WORKS</lastName>
      </aka>
    </akaList>
    <addressList>
      <address>
        <uid>900078</uid>
        <address1>3 Proezd Priborostroiteley</address1>
        <city>Moscow</city>
        <postalCode>117246</postalCode>
        <country>Russia</country>
      </address>
    </addressList>
  </sdnEntry>
  <sdnEntry>
    <uid>90102</uid>
    <lastName>LIMITED LIABILITY COMPANY VOLNATEK SERVIS</lastName>
    <sdnType>Entity</sdnType>
    <remarks>(Linked To: OPEN JOINT STOCK COMPANY VOLNATEK)</remarks>
    <programList>
      <program>RUSSIA-EO14024</program>
    </programList>
    <idList>
      <id>
        <uid>900079</uid>
        <idType>Tax ID No.</idType>
        <idNumber>0028405230</idNumber>
        <idCountry>Russia</idCountry>
      </id>
      <id>
        <uid>900080</uid>
        <idType>Registration Number</idType>
        <idNumber>1080000528410</idNumber>
        <idCountry>Russia</idCountry>
      </id>
    </idList>
    <akaList>
      <aka>
        <uid>900081</uid>
        <type>a.k.a.</type>
        <category>strong</category>
        <lastName>OOO VOLNATEK SERVIS</lastName>
      </aka>
    </akaList>
    <addressList>
      <address>
        <uid>900082</uid>
        <address1>3 Proezd Priborostroiteley</address1>
        <city>Moscow</city>
        <postalCode>117246</postalCode>
        <country>Russia</country>
      </address>
    </addressList>
  </sdnEntry>
  <sdnEntry>
    <uid>90103</uid>
    <lastName>ZARECHENSKII MEKHANICHESKII ZAVOD GIDROLIT</lastName>
    <sdnType>Entity</sdnType>
    <programList>
      <program>RUSSIA-EO14024</program>
    </programList>
    <idList>
      <id>
        <uid>900083</uid>
        <idType>Tax ID No.</idType>
        <idNumber>0039506342</idNumber>
        <idCountry>Russia</idCountry>
      </id>
      <id>
        <uid>900084</uid>
        <idType>Government Gazette Number</idType>
        <idNumber>00417395</idNumber>
        <idCountry>Russia</idCountry>
      </id>
    </idList>
    <akaList>
      <aka>
        <uid>900085</uid>
        <type>a.k.a.</type>
        <category>weak</category>
        <lastName>ZMZG</lastName>
      </aka>
    </akaList>
    <addressList>
      <address>
        <uid>900086</uid>
        <address1>21 Ulitsa Zavodskaya</address1>
        <city>Tver</city>
        <postalCode>170003</postalCode>
        <country>Russia</country>
      </address>
    </addressList>
  </sdnEntry>
  <sdnEntry>
    <uid>90104</uid>
    <lastName>UNBAEK TRADING CORPORATION</lastName>
    <sdnType>Entity</sdnType>
    <programList>
      <program>DPRK3</program>
      <program>NPWMD</program>
    </programList>
    <akaList>
      <aka>
        <uid>900087</uid>
        <type>a.k.a.</type>
        <category>strong</category>
        <lastName>UNBAEK GENERAL TRADING CORP.</lastName>
      </aka>
    </akaList>
    <addressList>
      <address>
        <uid>900088</uid>
        <address1>Potonggang District</address1>
        <city>Pyongyang</city>
        <country>Korea, North</country>
      </address>
    </addressList>
  </sdnEntry>
  <sdnEntry>
    <uid>90105</uid>
    <lastName>SHENLU HAITONG COMMUNICATION GROUP CO., LTD.</lastName>
    <sdnType>Entity</sdnType>
    <programList>
      <program>RUSSIA-EO14024</program>
    </programList>
    <idList>
      <id>
        <uid>900089</uid>
        <idType>Unified Social Credit Code (USCC)</idType>
        <idNumber>91000000MA0SHT417X</idNumber>
        <idCountry>China</idCountry>
      </id>
    </idList>
    <addressList>
      <address>
        <uid>900090</uid>
        <address1>Room 1204, 88 Haibin Road</address1>
        <city>Shenzhen</city>
        <postalCode>518000</postalCode>
        <country>China</country>
      </address>
    </addressList>
  </sdnEntry>
  <sdnEntry>
    <uid>90106</uid>
    <lastName>NORVA PEOPLE'S COUNCIL</lastName>
    <sdnType>Entity</sdnType>
    <programList>
      <program>UKRAINE-EO13660</program>
    </programList>
    <addressList>
      <address>
        <uid>900091</uid>
        <country>Ukraine</country>
      </address>
    </addressList>
  </sdnEntry>
  <sdnEntry>
    <uid>90107</uid>
    <lastName>DELMARAN CONSTRUCTION CORPS</lastName>
    <sdnType>Entity</sdnType>
    <programList>
      <program>IRGC</program>
      <program>NPWMD</program>
      <program>IFSR</program>
    </programList>
    <idList>
      <id>
        <uid>900092</uid>
        <idType>Additional Sanctions Information -</idType>
        <idNumber>Subject to Secondary Sanctions</idNumber>
      </id>
    </idList>
    <addressList>
      <address>
        <uid>900093</uid>
        <address1>41 Golbarg Street</address1>
        <city>Tehran</city>
        <country>Iran</country>
      </address>
    </addressList>
  </sdnEntry>
  <sdnEntry>
    <uid>90108</uid>
    <lastName>BANK ZARNITSA-KREDIT PJSC</lastName>
    <sdnType>Entity</sdnType>
    <programList>
      <program>RUSSIA-EO14024</program>
    </programList>
    <idList>
      <id>
        <uid>900094</uid>
        <idType>SWIFT/BIC</idType>
        <idNumber>ZRNKRUM0</idNumber>
      </id>
      <id>
        <uid>900095</uid>
        <idType>Tax ID No.</idType>
        <idNumber>0041607450</idNumber>
        <idCountry>Russia</idCountry>
      </id>
      <id>
        <uid>900096</uid>
        <idType>Website</idType>
        <idNumber>zarnitsa-kredit.example</idNumber>
      </id>
    </idList>
    <akaList>
      <aka>
        <uid>900097</uid>
        <type>a.k.a.</type>
        <category>strong</category>
        <lastName>ZARNITSA CREDIT BANK</lastName>
      </aka>
    </akaList>
    <addressList>
      <address>
        <uid>900098</uid>
        <address1>9 Naberezhnaya Severnaya</address1>
        <city>Saint Petersburg</city>
        <postalCode>197022</postalCode>
        <country>Russia</country>
      </address>
    </addressList>
  </sdnEntry>
  <sdnEntry>
    <uid>90109</uid>
    <lastName>MERIDIAN KESTREL FUND 2</lastName>
    <sdnType>Entity</sdnType>
    <remarks>(Linked To: MARGOLDEN, Peter)</remarks>
    <programList>
      <program>GLOMAG</program>
    </programList>
    <idList>
      <id>
        <uid>900099</uid>
        <idType>Registration Number</idType>
        <idNumber>HE 904172</idNumber>
        <idCountry>Cyprus</idCountry>
      </id>
    </idList>
    <addressList>
      <address>
        <uid>900100</uid>
        <city>Limassol</city>
        <country>Cyprus</country>
      </address>
    </addressList>
  </sdnEntry>
  <sdnEntry>
    <uid>90110</uid>
    <lastName>ALDERWAKE SHIP MANAGEMENT FZE</lastName>
    <sdnType>Entity</sdnType>
    <programList>
      <program>RUSSIA-EO14024</program>
    </programList>
    <idList>
      <id>
        <uid>900101</uid>
        <idType>Identification Number</idType>
        <idNumber>IMO 6904173</idNumber>
      </id>
      <id>
        <uid>900102</uid>
        <idType>License</idType>
        <idNumber>904-1177</idNumber>
        <idCountry>United Arab Emirates</idCountry>
      </id>
    </idList>
    <addressList>
      <address>
        <uid>900103</uid>
        <address1>Office 410, Tower B, Free Zone</address1>
        <city>Sharjah</city>
        <country>United Arab Emirates</country>
      </address>
    </addressList>
  </sdnEntry>
  <sdnEntry>
    <uid>90111</uid>
    <lastName>SIMORGHAN AIR</lastName>
    <sdnType>Entity</sdnType>
    <programList>
      <program>SDGT</program>
      <program>IFSR</program>
    </programList>
    <akaList>
      <aka>
        <uid>900104</uid>
        <type>a.k.a.</type>
        <category>strong</category>
        <lastName>SIMORGHAN AIRLINES</lastName>
      </aka>
    </akaList>
    <addressList>
      <address>
        <uid>900105</uid>
        <city>Tehran</city>
        <country>Iran</country>
      </address>
    </addressList>
  </sdnEntry>
  <sdnEntry>
    <uid>90201</uid>
    <lastName>NS ALDERWAKE</lastName>
    <sdnType>Vessel</sdnType>
    <remarks>(Linked To: ALDERWAKE SHIP MANAGEMENT FZE)</remarks>
    <programList>
      <program>RUSSIA-EO14024</program>
    </programList>
    <idList>
      <id>
        <uid>900106</uid>
        <idType>Vessel Registration Identification</idType>
        <idNumber>IMO 4100731</idNumber>
      </id>
      <id>
        <uid>900107</uid>
        <idType>MMSI</idType>
        <idNumber>626990417</idNumber>
      </id>
      <id>
        <uid>900108</uid>
        <idType>Vessel Year of Build</idType>
        <idNumber>2006</idNumber>
      </id>
    </idList>
    <vesselInfo>
      <callSign>TRZZ4</callSign>
      <vesselType>Crude Oil Tanker</vesselType>
      <vesselFlag>Gabon</vesselFlag>
    </vesselInfo>
  </sdnEntry>
  <sdnEntry>
    <uid>90202</uid>
    <lastName>PIONEER HALCYON</lastName>
    <sdnType>Vessel</sdnType>
    <programList>
      <program>IRAN-EO13846</program>
    </programList>
    <idList>
      <id>
        <uid>900109</uid>
        <idType>Vessel Registration Identification</idType>
        <idNumber>IMO 4101840</idNumber>
      </id>
    </idList>
    <vesselInfo>
      <vesselType>Products Tanker</vesselType>
      <vesselFlag>Panama</vesselFlag>
      <grossRegisteredTonnage>29,410</grossRegisteredTonnage>
    </vesselInfo>
  </sdnEntry>
  <sdnEntry>
    <uid>90203</uid>
    <lastName>UN BAEK 7</lastName>
    <sdnType>Vessel</sdnType>
    <remarks>(Linked To: UNBAEK TRADING CORPORATION)</remarks>
    <programList>
      <program>DPRK4</program>
    </programList>
    <idList>
      <id>
        <uid>900110</uid>
        <idType>Vessel Registration Identification</idType>
        <idNumber>IMO 4103068</idNumber>
      </id>
      <id>
        <uid>900111</uid>
        <idType>Former Vessel Flag</idType>
        <idNumber>Sierra Leone</idNumber>
      </id>
    </idList>
    <akaList>
      <aka>
        <uid>900112</uid>
        <type>f.k.a.</type>
        <category>strong</category>
        <lastName>GOLDEN PETREL</lastName>
      </aka>
    </akaList>
    <vesselInfo>
      <vesselType>General Cargo</vesselType>
      <vesselFlag>Democratic People's Republic of Korea</vesselFlag>
    </vesselInfo>
  </sdnEntry>
  <sdnEntry>
    <uid>90301</uid>
    <lastName>EP-ZZQ</lastName>
    <sdnType>Aircraft</sdnType>
    <remarks>(Linked To: SIMORGHAN AIR)</remarks>
    <programList>
      <program>SDGT</program>
    </programList>
    <idList>
      <id>
        <uid>900113</uid>
        <idType>Aircraft Model</idType>
        <idNumber>Airbus A310-304</idNumber>
      </id>
      <id>
        <uid>900114</uid>
        <idType>Aircraft Operator</idType>
        <idNumber>Simorghan Air</idNumber>
      </id>
      <id>
        <uid>900115</uid>
        <idType>Aircraft Manufacturer's Serial Number (MSN)</idType>
        <idNumber>9041</idNumber>
      </id>
      <id>
        <uid>900116</uid>
        <idType>Aircraft Tail Number</idType>
        <idNumber>EP-ZZQ</idNumber>
      </id>
      <id>
        <uid>900117</uid>
        <idType>Aircraft Manufacture Date</idType>
        <idNumber>11 Feb 1991</idNumber>
      </id>
    </idList>
  </sdnEntry>
</sdnList>
