<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<export xmlns="http://eu.europa.ec/fpi/fsd/export" generationDate="2026-12-01T15:29:22.497+01:00" globalFileId="1">
  <sanctionEntity designationDate="2022-03-15" designationDetails="" unitedNationId="QDi.90" euReferenceNumber="EU.9001.11" logicalId="9001">
    <regulation regulationType="amendment" publicationDate="2025-09-12" numberTitle="2025/9001 (OJ L)" programme="UKR" logicalId="1"/>
    <subjectType code="person" classificationCode="P"/>
    <nameAlias wholeName="Дмитрий Ветлугаров" nameLanguage="" strong="true" logicalId="10"/>
    <nameAlias wholeName="Dmitrij VETLUGAROV" nameLanguage="SV" strong="true" logicalId="11"/>
    <nameAlias wholeName="Dima Tverskoy" nameLanguage="" strong="true" logicalId="12">
      <remark>low qualty alias</remark>
    </nameAlias>
    <nameAlias wholeName="Dmitri Olegovich Vetlugaroff" nameLanguage="" strong="true" logicalId="14"/>
    <nameAlias firstName="Dmitry" middleName="" lastName="VETLUGAROV" wholeName="Dmitry  VETLUGAROV" function="Deputy minister" gender="M" title="Colonel" nameLanguage="EN" strong="true" logicalId="13">
      <regulationSummary regulationType="amendment" publicationDate="2022-03-15" numberTitle="2022/9001 (OJ L)"/>
    </nameAlias>
    <citizenship region="" countryIso2Code="RU" countryDescription="RUSSIAN FEDERATION" logicalId="20"/>
    <birthdate circa="false" calendarType="ISLAMIC" birthdate="1968-03-14" dayOfMonth="14" monthOfYear="12" year="1387" city="Tver" countryIso2Code="00" countryDescription="UNKNOWN" logicalId="21"/>
    <birthdate circa="true" calendarType="GREGORIAN" yearRangeFrom="1966" yearRangeTo="1969" logicalId="22"/>
    <birthdate circa="false" calendarType="GREGORIAN" monthOfYear="4" year="1968" logicalId="23"/>
    <birthdate circa="false" calendarType="ISLAMIC" year="1346" logicalId="24"/>
    <identification knownExpired="true" number="4509 990011" validTo="2020-01-31" countryIso2Code="RU" identificationTypeCode="passport" identificationTypeDescription="National passport" logicalId="25"/>
    <identification number="-" identificationTypeCode="id" logicalId="26"/>
  </sanctionEntity>
  <sanctionEntity designationDetails="Date of UN designation: 12.8.2024" unitedNationId="KPe.901" euReferenceNumber="EU.9002.12" logicalId="9002">
    <remark>Date of listing: 3.9.2024.</remark>
    <regulation regulationType="amendment" publicationDate="2025-09-12" numberTitle="2025/9002 (OJ L)" programme="PRK" logicalId="2"/>
    <subjectType code="enterprise" classificationCode="E"/>
    <nameAlias wholeName="Unbaek Trading Corporation" nameLanguage="" strong="true" logicalId="30"/>
    <address street="Potonggang District" city="Pyongyang" countryIso2Code="KP" countryDescription="KOREA, DEMOCRATIC PEOPLE'S REPUBLIC OF" logicalId="31">
      <contactInfo key="WEB" value="unbaek.example"/>
    </address>
    <identification number="5990177" identificationTypeCode="imo" logicalId="32"/>
    <identification number="990101001" identificationTypeCode="fiscalcode" logicalId="33"/>
  </sanctionEntity>
</export>
