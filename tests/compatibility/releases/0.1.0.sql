-- {"secret_key": "x3TvauGuXqPk0kaDV6Yn-mWnhpegH06LAekR_lmpT3BAjBMNk7DvNzI8Akw0kMH-", "webhook_secret": "whsec_T0RU6r1eJ+W4iLMWnBxwGrstXQaIRM3mm1cDdb0mnv0=", "onward": "2027-06-03", "totals": {"ada": [["24.00", "30.00", "48.00"], ["60.00"]], "ben": [["10.00", "28.00", "-5.00"], ["16.00"]], "cy": [["30.00", "36.00"], ["30.00"]], "dee": [["20.00", "0.00", "20.30"], ["20.00"]], "pat": [["20.00", "20.00"], ["20.00"]], "kit": [["20.00", "20.00"], ["20.00"]]}}
BEGIN TRANSACTION;
CREATE TABLE accounts (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	external_key TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	closed_at DATETIME, 
	erased_at DATETIME, 
	name TEXT NOT NULL, 
	email TEXT, 
	invoice_recipients TEXT, 
	company TEXT, 
	address1 TEXT, 
	address2 TEXT, 
	city TEXT, 
	region TEXT, 
	postal_code TEXT, 
	country TEXT, 
	phone TEXT, 
	notes TEXT, 
	tax_id TEXT, 
	tax_exempt BOOLEAN NOT NULL, 
	locale TEXT NOT NULL, 
	currency TEXT NOT NULL, 
	time_zone TEXT NOT NULL, 
	billing_day INTEGER NOT NULL, 
	payment_days INTEGER NOT NULL, 
	monthly_bill BOOLEAN NOT NULL, 
	parent_id TEXT, 
	payer_id TEXT, 
	gateway_customer TEXT, 
	default_card_id TEXT, 
	card_state TEXT NOT NULL, 
	parked TEXT, 
	ran_until DATETIME NOT NULL, 
	horizon DATE NOT NULL, 
	billed_to DATE, 
	usage_due DATETIME, 
	review_due DATETIME, 
	invoice_count INTEGER NOT NULL, 
	credit INTEGER NOT NULL, 
	carried INTEGER NOT NULL, 
	balance INTEGER NOT NULL, 
	overdue_state TEXT, 
	next_due DATETIME, 
	next_charge DATETIME, 
	CONSTRAINT pk_accounts PRIMARY KEY (id), 
	CONSTRAINT ck_accounts_credit CHECK (credit >= 0), 
	CONSTRAINT fk_accounts_parent_id FOREIGN KEY(parent_id) REFERENCES accounts (id), 
	CONSTRAINT fk_accounts_payer_id FOREIGN KEY(payer_id) REFERENCES accounts (id), 
	CONSTRAINT fk_accounts_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_accounts_tenant_id_external_key UNIQUE (tenant_id, external_key)
);
INSERT INTO "accounts" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-36d5-767c-a297-63526e0dcb0a','ada','2027-04-01 00:00:00.000000',NULL,NULL,'Ada','ada@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'GB',NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_e02b0700ecca164b25a625bc','01a2a7c9-3701-7623-a58b-b92aec15d855','USABLE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,3,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','ben','2027-04-01 00:00:00.000000',NULL,NULL,'Ben','ben@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_b3a7756602733e50f0b9e99b','01a2a7c9-3737-7257-ace7-e16ea28666bc','USABLE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,3,500,0,-500,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','cy','2027-04-01 00:00:00.000000',NULL,NULL,'Cy','cy@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_79795d97f11cf66e95e7672e','01a2a7c9-3755-7f57-ab8c-6b83d0b01b9a','USABLE',NULL,'2027-05-01 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,2,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-375f-795e-af26-4584febd3e41','dee','2027-04-01 00:00:00.000000',NULL,NULL,'Dee','dee@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_7c6e9790eaade9b6b562e6d0','01a2a7c9-3770-7927-a919-d0a6e25810c2','USABLE',NULL,'2027-05-01 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,3,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-377a-7e63-a603-ebfbc32ae266','pat','2027-04-01 00:00:00.000000',NULL,NULL,'Pat','pat@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',0,0,0,NULL,NULL,'cus_9be8737a371ba78c2299fc90','01a2a7c9-378a-7f25-a659-1913e0767824','USABLE',NULL,'2027-05-10 00:00:00.000000','0001-01-01',NULL,NULL,NULL,2,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3794-7fd7-abc8-6154296ce76b','kit','2027-04-01 00:00:00.000000',NULL,NULL,'Kit','kit@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,'01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-377a-7e63-a603-ebfbc32ae266',NULL,NULL,'NONE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,2,0,0,0,NULL,NULL,NULL);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE api_keys (
	id TEXT NOT NULL, 
	tenant_id TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	secret_hash TEXT NOT NULL, 
	name TEXT NOT NULL, 
	role TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_api_keys PRIMARY KEY (id), 
	CONSTRAINT fk_api_keys_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_api_keys_key UNIQUE ("key")
);
INSERT INTO "api_keys" VALUES('01a2a7c9-367e-74b2-aba1-97c3c8bd3334','01a2a7c9-366c-7ab7-a005-437f7adc2792','bob','97cf0f7d19bbd45de6f28ad63f2b4b86$8a02e0d3db811e88b045d64b4327e36d78bb27887b73ba7fd76da0d77b60a173','','owner','2026-12-24 11:21:51.486725');
CREATE TABLE blocks (
	id INTEGER NOT NULL, 
	account_id TEXT NOT NULL, 
	owner_id TEXT NOT NULL, 
	service TEXT NOT NULL, 
	state TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	changes BOOLEAN NOT NULL, 
	access BOOLEAN NOT NULL, 
	billing BOOLEAN NOT NULL, 
	CONSTRAINT pk_blocks PRIMARY KEY (id), 
	CONSTRAINT fk_blocks_account_id FOREIGN KEY(account_id) REFERENCES accounts (id)
);
CREATE TABLE bundles (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	external_key TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_bundles PRIMARY KEY (id), 
	CONSTRAINT fk_bundles_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_bundles_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_bundles_tenant_id_external_key UNIQUE (tenant_id, external_key)
);
INSERT INTO "bundles" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-37ab-7b1e-a23e-e1a8d7ad06e5','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7b1e-a23e-e1a8d7ad06e5','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-37f7-7785-a6f4-d868c228bb53','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-37f7-7785-a6f4-d868c228bb53','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3821-7051-a3b6-fe6d1b4776ee','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3821-7051-a3b6-fe6d1b4776ee','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-382b-7301-aeb0-444d9cd5b83b','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-382b-7301-aeb0-444d9cd5b83b','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3856-7f5c-a7af-e7c00b084084','01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-3856-7f5c-a7af-e7c00b084084','2027-04-01 00:00:00.000000');
CREATE TABLE cards (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	reference TEXT, 
	brand TEXT, 
	last4 TEXT, 
	expiry_month INTEGER, 
	expiry_year INTEGER, 
	refused BOOLEAN NOT NULL, 
	created_at DATETIME NOT NULL, 
	removed_at DATETIME, 
	CONSTRAINT pk_cards PRIMARY KEY (id), 
	CONSTRAINT fk_cards_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_cards_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_cards_account_id_reference UNIQUE (account_id, reference)
);
INSERT INTO "cards" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3701-7623-a58b-b92aec15d855','01a2a7c9-36d5-767c-a297-63526e0dcb0a','pm_979f0c010d906031bb7e5a99','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3737-7257-ace7-e16ea28666bc','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','pm_3217c9ef7163610df44993de','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3755-7f57-ab8c-6b83d0b01b9a','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','pm_a6e949a8c99223f95f2284f8','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3770-7927-a919-d0a6e25810c2','01a2a7c9-375f-795e-af26-4584febd3e41','pm_228d192af26cad8b53a1cff9','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-378a-7f25-a659-1913e0767824','01a2a7c9-377a-7e63-a603-ebfbc32ae266','pm_fa491d661f2f4ab6d36c4490','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
CREATE TABLE catalog_drafts (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	xml TEXT NOT NULL, 
	versions_before INTEGER NOT NULL, 
	changed_at DATETIME NOT NULL, 
	changed_by TEXT NOT NULL, 
	CONSTRAINT pk_catalog_drafts PRIMARY KEY (id), 
	CONSTRAINT fk_catalog_drafts_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_catalog_drafts_tenant_id UNIQUE (tenant_id)
);
CREATE TABLE catalog_versions (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	effective DATETIME NOT NULL, 
	xml TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_catalog_versions PRIMARY KEY (id), 
	CONSTRAINT fk_catalog_versions_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_catalog_versions_tenant_id_effective UNIQUE (tenant_id, effective)
);
INSERT INTO "catalog_versions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-36c7-7eb8-a26d-94c1b8039c55','2020-01-01 00:00:00.000000','<?xml version="1.0" encoding="UTF-8"?>
<catalog>
  <effectiveDate>2020-01-01T00:00:00Z</effectiveDate>
  <catalogName>Test</catalogName>
  <recurringBillingMode>IN_ADVANCE</recurringBillingMode>
  <currencies>
    <currency>USD</currency>
    <currency>EUR</currency>
    <currency>JPY</currency>
  </currencies>
  <units>
    <unit name="videos"/>
    <unit name="reports"/>
  </units>
  <products>
    <product name="Basic">
      <category>BASE</category>
    </product>
    <product name="Team">
      <category>BASE</category>
    </product>
    <product name="Metered">
      <category>BASE</category>
    </product>
    <product name="Reviewed">
      <category>BASE</category>
    </product>
    <product name="Tried">
      <category>BASE</category>
    </product>
  </products>
  <rules>
    <changePolicy>
      <changePolicyCase>
        <policy>IMMEDIATE</policy>
      </changePolicyCase>
    </changePolicy>
    <cancelPolicy>
      <cancelPolicyCase>
        <policy>IMMEDIATE</policy>
      </cancelPolicyCase>
    </cancelPolicy>
  </rules>
  <plans>
    <plan name="basic">
      <product>Basic</product>
      <finalPhase type="EVERGREEN">
        <duration>
          <unit>UNLIMITED</unit>
        </duration>
        <recurring>
          <billingPeriod>MONTHLY</billingPeriod>
          <recurringPrice>
            <price>
              <currency>USD</currency>
              <value>20</value>
            </price>
            <price>
              <currency>EUR</currency>
              <value>20</value>
            </price>
            <price>
              <currency>JPY</currency>
              <value>20</value>
            </price>
          </recurringPrice>
        </recurring>
      </finalPhase>
    </plan>
    <plan name="team">
      <product>Team</product>
      <finalPhase type="EVERGREEN">
        <duration>
          <unit>UNLIMITED</unit>
        </duration>
        <fixed>
          <fixedPrice>
            <price>
              <currency>USD</currency>
              <value>10</value>
            </price>
            <price>
              <currency>EUR</currency>
              <value>10</value>
            </price>
            <price>
              <currency>JPY</currency>
              <value>10</value>
            </price>
          </fixedPrice>
        </fixed>
        <recurring>
          <billingPeriod>MONTHLY</billingPeriod>
          <recurringPrice>
            <price>
              <currency>USD</currency>
              <value>50</value>
            </price>
            <price>
              <currency>EUR</currency>
              <value>50</value>
            </price>
            <price>
              <currency>JPY</currency>
              <value>50</value>
            </price>
          </recurringPrice>
        </recurring>
      </finalPhase>
    </plan>
    <plan name="metered">
      <product>Metered</product>
      <finalPhase type="EVERGREEN">
        <duration>
          <unit>UNLIMITED</unit>
        </duration>
        <recurring>
          <billingPeriod>MONTHLY</billingPeriod>
          <recurringPrice>
            <price>
              <currency>USD</currency>
              <value>10</value>
            </price>
            <price>
              <currency>EUR</currency>
              <value>10</value>
            </price>
            <price>
              <currency>JPY</currency>
              <value>10</value>
            </price>
          </recurringPrice>
        </recurring>
        <usages>
          <usage name="metered-videos" billingMode="IN_ARREAR" usageType="CONSUMABLE" tierBlockPolicy="ALL_TIERS">
            <billingPeriod>MONTHLY</billingPeriod>
            <tiers>
              <tier>
                <blocks>
                  <tieredBlock>
                    <unit>videos</unit>
                    <size>1</size>
                    <prices>
                      <price>
                        <currency>USD</currency>
                        <value>2</value>
                      </price>
                      <price>
                        <currency>EUR</currency>
                        <value>2</value>
                      </price>
                      <price>
                        <currency>JPY</currency>
                        <value>2</value>
                      </price>
                    </prices>
                    <max>5</max>
                  </tieredBlock>
                </blocks>
              </tier>
              <tier>
                <blocks>
                  <tieredBlock>
                    <unit>videos</unit>
                    <size>1</size>
                    <prices>
                      <price>
                        <currency>USD</currency>
                        <value>1</value>
                      </price>
                      <price>
                        <currency>EUR</currency>
                        <value>1</value>
                      </price>
                      <price>
                        <currency>JPY</currency>
                        <value>1</value>
                      </price>
                    </prices>
                    <max>-1</max>
                  </tieredBlock>
                </blocks>
              </tier>
            </tiers>
          </usage>
        </usages>
      </finalPhase>
    </plan>
    <plan name="reviewed">
      <product>Reviewed</product>
      <finalPhase type="EVERGREEN">
        <duration>
          <unit>UNLIMITED</unit>
        </duration>
        <recurring>
          <billingPeriod>MONTHLY</billingPeriod>
          <recurringPrice>
            <price>
              <currency>USD</currency>
              <value>30</value>
            </price>
            <price>
              <currency>EUR</currency>
              <value>30</value>
            </price>
            <price>
              <currency>JPY</currency>
              <value>30</value>
            </price>
          </recurringPrice>
        </recurring>
        <usages>
          <usage name="reviewed-reports" billingMode="IN_ARREAR" usageType="CONSUMABLE" tierBlockPolicy="ALL_TIERS">
            <billingPeriod>MONTHLY</billingPeriod>
            <tiers>
              <tier>
                <blocks>
                  <tieredBlock>
                    <unit>reports</unit>
                    <size>1</size>
                    <prices>
                      <price>
                        <currency>USD</currency>
                        <value>3</value>
                      </price>
                      <price>
                        <currency>EUR</currency>
                        <value>3</value>
                      </price>
                      <price>
                        <currency>JPY</currency>
                        <value>3</value>
                      </price>
                    </prices>
                    <max>-1</max>
                  </tieredBlock>
                </blocks>
              </tier>
            </tiers>
          </usage>
        </usages>
      </finalPhase>
      <issuing>MANUAL</issuing>
    </plan>
    <plan name="tried">
      <product>Tried</product>
      <initialPhases>
        <phase type="TRIAL">
          <duration>
            <unit>DAYS</unit>
            <number>14</number>
          </duration>
          <fixed>
            <fixedPrice>
              <price>
                <currency>USD</currency>
                <value>0</value>
              </price>
              <price>
                <currency>EUR</currency>
                <value>0</value>
              </price>
              <price>
                <currency>JPY</currency>
                <value>0</value>
              </price>
            </fixedPrice>
          </fixed>
        </phase>
      </initialPhases>
      <finalPhase type="EVERGREEN">
        <duration>
          <unit>UNLIMITED</unit>
        </duration>
        <recurring>
          <billingPeriod>MONTHLY</billingPeriod>
          <recurringPrice>
            <price>
              <currency>USD</currency>
              <value>30</value>
            </price>
            <price>
              <currency>EUR</currency>
              <value>30</value>
            </price>
            <price>
              <currency>JPY</currency>
              <value>30</value>
            </price>
          </recurringPrice>
        </recurring>
      </finalPhase>
      <commitment>
        <unit>MONTHS</unit>
        <number>12</number>
      </commitment>
    </plan>
  </plans>
  <priceLists>
    <defaultPriceList name="DEFAULT">
      <plans>
        <plan>basic</plan>
        <plan>team</plan>
        <plan>metered</plan>
        <plan>reviewed</plan>
        <plan>tried</plan>
      </plans>
    </defaultPriceList>
  </priceLists>
</catalog>
','2027-04-01 00:00:00.000000');
CREATE TABLE confirmations (
	tenant_id TEXT NOT NULL, 
	token TEXT NOT NULL, 
	used_at DATETIME NOT NULL, 
	CONSTRAINT pk_confirmations PRIMARY KEY (token), 
	CONSTRAINT fk_confirmations_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
CREATE TABLE counters (
	tenant_id TEXT NOT NULL, 
	series TEXT NOT NULL, 
	last INTEGER NOT NULL, 
	CONSTRAINT pk_counters PRIMARY KEY (tenant_id, series), 
	CONSTRAINT fk_counters_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
INSERT INTO "counters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','INVOICE',13);
INSERT INTO "counters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','CREDIT_NOTE',2);
CREATE TABLE credit_notes (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	invoice_id TEXT NOT NULL, 
	number TEXT NOT NULL, 
	serial INTEGER NOT NULL, 
	issued_on DATE NOT NULL, 
	total INTEGER NOT NULL, 
	particulars TEXT NOT NULL, 
	CONSTRAINT pk_credit_notes PRIMARY KEY (id), 
	CONSTRAINT fk_credit_notes_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_credit_notes_invoice_id FOREIGN KEY(invoice_id) REFERENCES invoices (id), 
	CONSTRAINT fk_credit_notes_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_credit_notes_tenant_id_number UNIQUE (tenant_id, number)
);
INSERT INTO "credit_notes" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3ae6-7362-a3bf-3a913d620044','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-39f5-71a9-a0f5-af735127b74a','CN-0001',1,'2027-05-10',-1200,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
CREATE TABLE custom_fields (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	object_type TEXT NOT NULL, 
	object_id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	value TEXT NOT NULL, 
	CONSTRAINT pk_custom_fields PRIMARY KEY (id), 
	CONSTRAINT fk_custom_fields_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_custom_fields_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_custom_fields_object_id_name UNIQUE (object_id, name)
);
CREATE TABLE events (
	tenant_id TEXT NOT NULL, 
	id INTEGER NOT NULL, 
	type TEXT NOT NULL, 
	account_id TEXT, 
	object_id TEXT, 
	at DATETIME NOT NULL, 
	actor TEXT NOT NULL, 
	reason TEXT, 
	data TEXT NOT NULL, 
	dispatched BOOLEAN NOT NULL, 
	CONSTRAINT pk_events PRIMARY KEY (id), 
	CONSTRAINT fk_events_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_events_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',1,'tenant.created',NULL,'01a2a7c9-366c-7ab7-a005-437f7adc2792','2026-12-24 11:21:51.470223','job',NULL,'{"key":"bob","sandbox":true}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',2,'staff.added',NULL,'01a2a7c9-3679-7d41-a699-f3ad9a8fdc9b','2026-12-24 11:21:51.482371','job',NULL,'{"email":"admin","role":"operator"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',3,'api_key.added',NULL,'01a2a7c9-367e-74b2-aba1-97c3c8bd3334','2026-12-24 11:21:51.487428','job',NULL,'{"key":"bob","role":"owner"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',4,'clock.moved',NULL,'01a2a7c9-366c-7ab7-a005-437f7adc2792','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"now":"2026-12-24T11:21:51.491319Z"},"after":{"now":"2027-04-01T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',5,'webhook.added',NULL,'01a2a7c9-36bb-744d-a620-99980097d164','2027-04-01 00:00:00.000000','job',NULL,'{"after":{"url":"http://127.0.0.1:35561","description":"","types":["invoice.pending","payment.refunded"]}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',6,'catalog.published',NULL,'01a2a7c9-36c7-7eb8-a26d-94c1b8039c55','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2020-01-01T00:00:00Z"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',7,'settings.changed',NULL,'01a2a7c9-366c-7ab7-a005-437f7adc2792','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"tax_rules":[]},"after":{"tax_rules":[{"name":"VAT","percent":"20","country":"GB","region":null,"since":"0001-01-01"}]}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',8,'account.created','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-36d5-767c-a297-63526e0dcb0a','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Ada","external_key":"ada"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',9,'card.added','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-3701-7623-a58b-b92aec15d855','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',10,'card.default_changed','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-3701-7623-a58b-b92aec15d855','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a7c9-3701-7623-a58b-b92aec15d855"}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',11,'account.created','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Ben","external_key":"ben"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',12,'card.added','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-3737-7257-ace7-e16ea28666bc','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',13,'card.default_changed','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-3737-7257-ace7-e16ea28666bc','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a7c9-3737-7257-ace7-e16ea28666bc"}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',14,'account.created','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Cy","external_key":"cy"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',15,'card.added','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3755-7f57-ab8c-6b83d0b01b9a','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',16,'card.default_changed','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3755-7f57-ab8c-6b83d0b01b9a','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a7c9-3755-7f57-ab8c-6b83d0b01b9a"}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',17,'account.created','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-375f-795e-af26-4584febd3e41','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Dee","external_key":"dee"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',18,'card.added','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-3770-7927-a919-d0a6e25810c2','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',19,'card.default_changed','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-3770-7927-a919-d0a6e25810c2','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a7c9-3770-7927-a919-d0a6e25810c2"}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',20,'account.created','01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-377a-7e63-a603-ebfbc32ae266','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Pat","external_key":"pat"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',21,'card.added','01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-378a-7f25-a659-1913e0767824','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',22,'card.default_changed','01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-378a-7f25-a659-1913e0767824','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a7c9-378a-7f25-a659-1913e0767824"}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',23,'account.created','01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-3794-7fd7-abc8-6154296ce76b','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Kit","external_key":"kit"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',24,'account.changed','01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-3794-7fd7-abc8-6154296ce76b','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"parent_id":null,"payer_id":null},"after":{"parent_id":"01a2a7c9-377a-7e63-a603-ebfbc32ae266","payer_id":"01a2a7c9-377a-7e63-a603-ebfbc32ae266"}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',25,'subscription.created','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7030-a52d-296c4dcdffac','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',26,'entitlement.changed','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7030-a52d-296c4dcdffac','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',27,'invoice.issued','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7855-aa07-cc18ef8285f7','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0001","currency":"USD","total":"24.00","balance":"24.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',28,'subscription.ordered','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7030-a52d-296c4dcdffac','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',29,'invoice.paid','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7855-aa07-cc18ef8285f7','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0001","currency":"USD","total":"24.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',30,'payment.succeeded','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37cc-7ddc-af12-715100ece21e','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a7c9-37d1-76f5-a26a-f4fbbbea5a35","invoice_id":"01a2a7c9-37ab-7855-aa07-cc18ef8285f7","amount":"24.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',31,'subscription.created','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"metered","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',32,'entitlement.changed','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"metered","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',33,'invoice.issued','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-37f7-7b3e-acf1-e03f41fce766','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0002","currency":"USD","total":"10.00","balance":"10.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',34,'subscription.ordered','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"metered","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',35,'invoice.paid','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-37f7-7b3e-acf1-e03f41fce766','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0002","currency":"USD","total":"10.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',36,'payment.succeeded','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-3805-7f68-a2eb-c60eb813b882','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a7c9-3807-7aaf-a8d5-ca9072c34940","invoice_id":"01a2a7c9-37f7-7b3e-acf1-e03f41fce766","amount":"10.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',37,'subscription.created','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3821-7be1-aad8-71c084e324fe','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"reviewed","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',38,'entitlement.changed','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3821-7be1-aad8-71c084e324fe','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"reviewed","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',39,'invoice.pending','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3821-78e3-ac8b-add198a5c962','2027-04-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"30.00","balance":"0.00","reason":"REVIEW"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',40,'subscription.ordered','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3821-7be1-aad8-71c084e324fe','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"reviewed","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',41,'subscription.created','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-382b-7626-a99f-af68d60e587e','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',42,'entitlement.changed','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-382b-7626-a99f-af68d60e587e','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',43,'invoice.issued','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-382b-731f-a110-086357071650','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0003","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',44,'subscription.ordered','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-382b-7626-a99f-af68d60e587e','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',45,'invoice.paid','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-382b-731f-a110-086357071650','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0003","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',46,'payment.succeeded','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-3839-7e1e-ae58-6eda0dfa2ea0','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a7c9-383a-76d4-a2ca-59096b0cdddd","invoice_id":"01a2a7c9-382b-731f-a110-086357071650","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',47,'invoice.pending','01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-3856-70fa-a7ad-c8577d37a4c6','2027-04-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"20.00","balance":"0.00","reason":"CHILDREN"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',48,'subscription.created','01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-3856-773b-af51-a5dfddddb673','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',49,'entitlement.changed','01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-3856-773b-af51-a5dfddddb673','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',50,'invoice.issued','01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-3856-71d5-aa29-a92ad1e57cfe','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0004","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',51,'subscription.ordered','01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-3856-773b-af51-a5dfddddb673','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',52,'invoice.issued','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3821-78e3-ac8b-add198a5c962','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0005","currency":"USD","total":"30.00","balance":"30.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',53,'invoice.paid','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3821-78e3-ac8b-add198a5c962','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0005","currency":"USD","total":"30.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',54,'payment.succeeded','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3870-730f-a089-469416fa99ef','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a7c9-3872-7fc3-ac1a-1d157fea4488","invoice_id":"01a2a7c9-3821-78e3-ac8b-add198a5c962","amount":"30.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',55,'clock.moved',NULL,'01a2a7c9-366c-7ab7-a005-437f7adc2792','2027-04-16 00:00:00.000000','job',NULL,'{"before":{"now":"2027-04-01T00:00:00Z"},"after":{"now":"2027-04-16T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',56,'invoice.issued','01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-3856-70fa-a7ad-c8577d37a4c6','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0006","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',57,'invoice.paid','01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-3856-70fa-a7ad-c8577d37a4c6','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0006","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',58,'invoice.paid','01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-3856-71d5-aa29-a92ad1e57cfe','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0004","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',59,'payment.succeeded','01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-3957-7b8c-a7ad-c7b12a8dcc05','2027-04-16 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a7c9-3959-7a06-aa19-3a4df90b653e","invoice_id":"01a2a7c9-3856-70fa-a7ad-c8577d37a4c6","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',60,'subscription.changed','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7030-a52d-296c4dcdffac','2027-04-16 00:00:00.000000','job',NULL,'{"before":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1},"after":{"state":"ACTIVE","plan":"team","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',61,'invoice.issued','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-3986-74d9-a2b1-f394a5221522','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0007","currency":"USD","total":"30.00","balance":"30.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',62,'subscription.change_requested','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7030-a52d-296c4dcdffac','2027-04-16 00:00:00.000000','job',NULL,'{"effective":"2027-04-16T00:00:00Z","before":{"plan":"basic","quantity":1},"after":{"plan":"team","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',63,'invoice.paid','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-3986-74d9-a2b1-f394a5221522','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0007","currency":"USD","total":"30.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',64,'payment.succeeded','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-3998-7de8-ab8d-b35f05d72e31','2027-04-16 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a7c9-3999-75f7-a3df-ccf37e735835","invoice_id":"01a2a7c9-3986-74d9-a2b1-f394a5221522","amount":"30.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',65,'invoice.issued','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-39d6-7f4e-a0d8-f4014b9d63a4','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0008","currency":"USD","total":"0.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',66,'clock.moved',NULL,'01a2a7c9-366c-7ab7-a005-437f7adc2792','2027-05-01 00:00:00.000000','job',NULL,'{"before":{"now":"2027-04-16T00:00:00Z"},"after":{"now":"2027-05-01T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',67,'invoice.issued','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-39f5-71a9-a0f5-af735127b74a','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0009","currency":"USD","total":"60.00","balance":"60.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',68,'invoice.issued','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-39f5-7c5a-a18f-b07de8768dd9','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0010","currency":"USD","total":"28.00","balance":"28.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',69,'invoice.pending','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-39f5-774e-acef-27a8070ff52b','2027-05-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"36.00","balance":"0.00","reason":"REVIEW"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',70,'invoice.issued','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-39f5-70f7-a761-2f072783c6e8','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0011","currency":"USD","total":"20.30","balance":"20.30"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',71,'invoice.pending','01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-39f5-7b1a-ae16-2e990e8741e5','2027-05-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"20.00","balance":"0.00","reason":"CHILDREN"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',72,'invoice.issued','01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-39f5-7ba9-ae42-b8f76ba7a33f','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0012","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',73,'invoice.paid','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-39f5-71a9-a0f5-af735127b74a','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0009","currency":"USD","total":"60.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',74,'payment.succeeded','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-3a08-7d09-abe0-c78b1d9d8d8f','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a7c9-3a0a-7943-af48-2279ea7e3fdd","invoice_id":"01a2a7c9-39f5-71a9-a0f5-af735127b74a","amount":"60.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',75,'invoice.paid','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-39f5-7c5a-a18f-b07de8768dd9','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0010","currency":"USD","total":"28.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',76,'payment.succeeded','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-3a2a-79f5-a8a3-c54f394b26eb','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a7c9-3a2c-7bc4-af50-53245c6183fb","invoice_id":"01a2a7c9-39f5-7c5a-a18f-b07de8768dd9","amount":"28.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',77,'invoice.paid','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-39f5-70f7-a761-2f072783c6e8','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0011","currency":"USD","total":"20.30","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',78,'payment.succeeded','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-3a4d-7c85-a4ef-5bdce192cd74','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a7c9-3a4f-758d-aa04-e489d8b7029d","invoice_id":"01a2a7c9-39f5-70f7-a761-2f072783c6e8","amount":"20.30","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',79,'clock.moved',NULL,'01a2a7c9-366c-7ab7-a005-437f7adc2792','2027-05-10 00:00:00.000000','job',NULL,'{"before":{"now":"2027-05-01T00:00:00Z"},"after":{"now":"2027-05-10T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',80,'invoice.issued','01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-39f5-7b1a-ae16-2e990e8741e5','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0013","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',81,'invoice.paid','01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-39f5-7b1a-ae16-2e990e8741e5','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0013","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',82,'invoice.paid','01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-39f5-7ba9-ae42-b8f76ba7a33f','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0012","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',83,'payment.succeeded','01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-3a96-78f3-a176-f254e93c52ba','2027-05-10 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a7c9-3a98-7697-a4b7-bd3c79dc3050","invoice_id":"01a2a7c9-39f5-7b1a-ae16-2e990e8741e5","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',84,'invoice.adjusted','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-39f5-71a9-a0f5-af735127b74a','2027-05-10 00:00:00.000000','job',NULL,'{"credit_note_id":"01a2a7c9-3ae6-7362-a3bf-3a913d620044","currency":"USD","amount":"12.00","number":"CN-0001"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',85,'payment.refunded','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-3a08-7d09-abe0-c78b1d9d8d8f','2027-05-10 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a7c9-3ad1-735d-a6f1-c46b99525a7f","invoice_id":"01a2a7c9-39f5-71a9-a0f5-af735127b74a","amount":"12.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',86,'invoice.issued','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-3af8-7c63-a711-9ce07a365ce9','2027-05-10 00:00:00.000000','job',NULL,'{"number":"CN-0002","currency":"USD","total":"-5.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',87,'clock.moved',NULL,'01a2a7c9-366c-7ab7-a005-437f7adc2792','2027-05-10 12:00:00.000000','job',NULL,'{"before":{"now":"2027-05-10T00:00:00Z"},"after":{"now":"2027-05-10T12:00:00Z"}}',1);
CREATE TABLE figures (
	tenant_id TEXT NOT NULL, 
	currency TEXT NOT NULL, 
	account_group TEXT NOT NULL, 
	measure TEXT NOT NULL, 
	day DATE NOT NULL, 
	amount INTEGER NOT NULL, 
	CONSTRAINT pk_figures PRIMARY KEY (tenant_id, currency, account_group, measure, day), 
	CONSTRAINT fk_figures_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
INSERT INTO "figures" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','USD','customers','billed','2027-04-01',13400);
INSERT INTO "figures" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','USD','customers','new','2027-04-01',10000);
INSERT INTO "figures" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','USD','customers','owed','2027-04-01',0);
INSERT INTO "figures" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','USD','customers','subscribers','0001-01-01',5);
INSERT INTO "figures" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','USD','customers','collected','2027-04-01',13400);
INSERT INTO "figures" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','USD','customers','owed','2027-04-16',0);
INSERT INTO "figures" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','USD','customers','expansion','2027-04-01',3000);
INSERT INTO "figures" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','USD','customers','billed','2027-05-01',11130);
INSERT INTO "figures" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','USD','customers','owed','2027-05-01',0);
INSERT INTO "figures" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','USD','customers','collected','2027-05-01',11630);
INSERT INTO "figures" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','USD','customers','owed','2027-05-10',0);
CREATE TABLE heartbeats (
	job TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_heartbeats PRIMARY KEY (job)
);
CREATE TABLE idempotency_keys (
	scope TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	fingerprint TEXT NOT NULL, 
	attempt TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	answer TEXT, 
	CONSTRAINT pk_idempotency_keys PRIMARY KEY (scope, "key")
);
CREATE TABLE installation (
	id INTEGER NOT NULL, 
	key_fingerprint TEXT NOT NULL, 
	CONSTRAINT pk_installation PRIMARY KEY (id)
);
CREATE TABLE invoice_versions (
	invoice_id TEXT NOT NULL, 
	version INTEGER NOT NULL, 
	replaced_at DATETIME NOT NULL, 
	lines TEXT NOT NULL, 
	CONSTRAINT pk_invoice_versions PRIMARY KEY (invoice_id, version), 
	CONSTRAINT fk_invoice_versions_invoice_id FOREIGN KEY(invoice_id) REFERENCES invoices (id)
);
CREATE TABLE invoices (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	position INTEGER NOT NULL, 
	currency TEXT NOT NULL, 
	dated DATE NOT NULL, 
	target DATE NOT NULL, 
	status TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	number TEXT, 
	issued_on DATE, 
	due_on DATE, 
	hold TEXT, 
	issue_at DATETIME, 
	version INTEGER NOT NULL, 
	paid INTEGER NOT NULL, 
	written_off BOOLEAN NOT NULL, 
	charge_at DATETIME, 
	charge_held BOOLEAN NOT NULL, 
	collecting BOOLEAN NOT NULL, 
	declines INTEGER NOT NULL, 
	parent_invoice_id TEXT, 
	parent_state TEXT, 
	on_parent INTEGER NOT NULL, 
	matters_until DATE NOT NULL, 
	total INTEGER NOT NULL, 
	balance INTEGER NOT NULL, 
	live_until DATE, 
	run_until DATE, 
	series TEXT, 
	serial INTEGER, 
	particulars TEXT, 
	CONSTRAINT pk_invoices PRIMARY KEY (id), 
	CONSTRAINT fk_invoices_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_invoices_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_invoices_account_id_position UNIQUE (account_id, position), 
	CONSTRAINT uq_invoices_tenant_id_number UNIQUE (tenant_id, number)
);
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-37ab-7855-aa07-cc18ef8285f7','01a2a7c9-36d5-767c-a297-63526e0dcb0a',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0001','2027-04-01','2027-04-01',NULL,NULL,1,2400,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',2400,0,'2027-04-30',NULL,'INVOICE',1,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-37f7-7b3e-acf1-e03f41fce766','01a2a7c9-3724-73ac-a41d-7b54ad7afad4',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0002','2027-04-01','2027-04-01',NULL,NULL,1,1000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',1000,0,'2027-04-30',NULL,'INVOICE',2,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3821-78e3-ac8b-add198a5c962','01a2a7c9-3742-7005-ad2a-ad99100b1cbe',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0005','2027-04-01','2027-04-01',NULL,NULL,1,3000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',3000,0,'2027-04-30',NULL,'INVOICE',5,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Cy","email":"cy@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-382b-731f-a110-086357071650','01a2a7c9-375f-795e-af26-4584febd3e41',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0003','2027-04-01','2027-04-01',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',2000,0,'2027-04-30',NULL,'INVOICE',3,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3856-70fa-a7ad-c8577d37a4c6','01a2a7c9-377a-7e63-a603-ebfbc32ae266',1,'USD','2027-04-01','2027-04-01','COMMITTED','SUMMARY','INV-0006','2027-04-16','2027-04-16',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-01',2000,0,NULL,NULL,'INVOICE',6,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Pat","email":"pat@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3856-71d5-aa29-a92ad1e57cfe','01a2a7c9-3794-7fd7-abc8-6154296ce76b',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0004','2027-04-01','2027-04-01',NULL,NULL,1,0,0,NULL,0,0,0,'01a2a7c9-3856-70fa-a7ad-c8577d37a4c6','PAID',2000,'2027-04-30',2000,0,'2027-04-30',NULL,'INVOICE',4,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Kit","email":"kit@example.com"},"locale":"en_US","zone":"UTC","payer":"Pat"}');
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3986-74d9-a2b1-f394a5221522','01a2a7c9-36d5-767c-a297-63526e0dcb0a',2,'USD','2027-04-16','2027-04-16','COMMITTED','REGULAR','INV-0007','2027-04-16','2027-04-16',NULL,NULL,1,3000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',3000,0,'2027-04-30','2027-04-30','INVOICE',7,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-39d6-7f4e-a0d8-f4014b9d63a4','01a2a7c9-375f-795e-af26-4584febd3e41',2,'USD','2027-04-16','2027-04-16','COMMITTED','REGULAR','INV-0008','2027-04-16','2027-04-16',NULL,NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-04-16',0,0,NULL,NULL,'INVOICE',8,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-39f5-71a9-a0f5-af735127b74a','01a2a7c9-36d5-767c-a297-63526e0dcb0a',3,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0009','2027-05-01','2027-05-01',NULL,NULL,1,4800,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',4800,0,'2027-05-31','2027-05-31','INVOICE',9,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-39f5-7c5a-a18f-b07de8768dd9','01a2a7c9-3724-73ac-a41d-7b54ad7afad4',2,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0010','2027-05-01','2027-05-01',NULL,NULL,1,2800,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',2800,0,'2027-05-31','2027-04-30','INVOICE',10,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-39f5-774e-acef-27a8070ff52b','01a2a7c9-3742-7005-ad2a-ad99100b1cbe',2,'USD','2027-05-01','2027-05-01','DRAFT','REGULAR',NULL,NULL,NULL,'REVIEW',NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',3600,0,'9999-12-31','9999-12-31',NULL,NULL,NULL);
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-39f5-70f7-a761-2f072783c6e8','01a2a7c9-375f-795e-af26-4584febd3e41',3,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0011','2027-05-01','2027-05-01',NULL,NULL,1,2030,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',2030,0,'2027-05-31',NULL,'INVOICE',11,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-39f5-7b1a-ae16-2e990e8741e5','01a2a7c9-377a-7e63-a603-ebfbc32ae266',2,'USD','2027-05-01','2027-05-01','COMMITTED','SUMMARY','INV-0013','2027-05-10','2027-05-10',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-05-01',2000,0,NULL,NULL,'INVOICE',13,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Pat","email":"pat@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-39f5-7ba9-ae42-b8f76ba7a33f','01a2a7c9-3794-7fd7-abc8-6154296ce76b',2,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0012','2027-05-01','2027-05-01',NULL,NULL,1,0,0,NULL,0,0,0,'01a2a7c9-39f5-7b1a-ae16-2e990e8741e5','PAID',2000,'2027-05-31',2000,0,'2027-05-31',NULL,'INVOICE',12,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Kit","email":"kit@example.com"},"locale":"en_US","zone":"UTC","payer":"Pat"}');
INSERT INTO "invoices" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3af8-7c63-a711-9ce07a365ce9','01a2a7c9-3724-73ac-a41d-7b54ad7afad4',3,'USD','2027-05-10','2027-05-10','COMMITTED','REGULAR','CN-0002','2027-05-10','2027-05-10',NULL,NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-05-10',-500,0,NULL,NULL,'CREDIT_NOTE',2,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
CREATE TABLE job_runs (
	tenant_id TEXT NOT NULL, 
	id INTEGER NOT NULL, 
	actor TEXT NOT NULL, 
	started_at DATETIME NOT NULL, 
	finished_at DATETIME NOT NULL, 
	closed INTEGER NOT NULL, 
	charged INTEGER NOT NULL, 
	error TEXT, 
	CONSTRAINT pk_job_runs PRIMARY KEY (id), 
	CONSTRAINT fk_job_runs_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
CREATE TABLE letters (
	tenant_id TEXT NOT NULL, 
	id INTEGER NOT NULL, 
	"key" TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	account_id TEXT, 
	recipients TEXT NOT NULL, 
	owed_to TEXT, 
	subject TEXT NOT NULL, 
	body TEXT NOT NULL, 
	readers TEXT NOT NULL, 
	sealed_url TEXT, 
	at DATETIME NOT NULL, 
	about DATETIME, 
	status TEXT NOT NULL, 
	tries INTEGER NOT NULL, 
	resends INTEGER NOT NULL, 
	next_try DATETIME, 
	sent_at DATETIME, 
	error TEXT, 
	CONSTRAINT pk_letters PRIMARY KEY (id), 
	CONSTRAINT fk_letters_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_letters_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_letters_tenant_id_key UNIQUE (tenant_id, "key")
);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',1,'event:27','invoice','01a2a7c9-36d5-767c-a297-63526e0dcb0a','ada@example.com',NULL,'Invoice INV-0001 from Reelhouse','{"paragraphs":["Your invoice for $24.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-37ab-7855-aa07-cc18ef8285f7","facts":[["Invoice","INV-0001"],["Date","Apr 1, 2027"],["Total","$24.00"]],"invoice_id":"01a2a7c9-37ab-7855-aa07-cc18ef8285f7"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',2,'event:30','receipt','01a2a7c9-36d5-767c-a297-63526e0dcb0a','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $24.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-37ab-7855-aa07-cc18ef8285f7","facts":[["Amount","$24.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0001"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',3,'event:33','invoice','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','ben@example.com',NULL,'Invoice INV-0002 from Reelhouse','{"paragraphs":["Your invoice for $10.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-37f7-7b3e-acf1-e03f41fce766","facts":[["Invoice","INV-0002"],["Date","Apr 1, 2027"],["Total","$10.00"]],"invoice_id":"01a2a7c9-37f7-7b3e-acf1-e03f41fce766"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',4,'event:36','receipt','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','ben@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $10.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-37f7-7b3e-acf1-e03f41fce766","facts":[["Amount","$10.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0002"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',5,'event:43','invoice','01a2a7c9-375f-795e-af26-4584febd3e41','dee@example.com',NULL,'Invoice INV-0003 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-382b-731f-a110-086357071650","facts":[["Invoice","INV-0003"],["Date","Apr 1, 2027"],["Total","$20.00"]],"invoice_id":"01a2a7c9-382b-731f-a110-086357071650"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',6,'event:46','receipt','01a2a7c9-375f-795e-af26-4584febd3e41','dee@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-382b-731f-a110-086357071650","facts":[["Amount","$20.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0003"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',7,'event:52','invoice','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','cy@example.com',NULL,'Invoice INV-0005 from Reelhouse','{"paragraphs":["Your invoice for $30.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-3821-78e3-ac8b-add198a5c962","facts":[["Invoice","INV-0005"],["Date","Apr 1, 2027"],["Total","$30.00"]],"invoice_id":"01a2a7c9-3821-78e3-ac8b-add198a5c962"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',8,'event:54','receipt','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','cy@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $30.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-3821-78e3-ac8b-add198a5c962","facts":[["Amount","$30.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0005"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',9,'event:56','invoice','01a2a7c9-377a-7e63-a603-ebfbc32ae266','pat@example.com',NULL,'Invoice INV-0006 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-3856-70fa-a7ad-c8577d37a4c6","facts":[["Invoice","INV-0006"],["Date","Apr 16, 2027"],["Total","$20.00"]],"invoice_id":"01a2a7c9-3856-70fa-a7ad-c8577d37a4c6"}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',10,'event:59','receipt','01a2a7c9-377a-7e63-a603-ebfbc32ae266','pat@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-3856-70fa-a7ad-c8577d37a4c6","facts":[["Amount","$20.00"],["Date","Apr 16, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0006"]]}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',11,'event:61','invoice','01a2a7c9-36d5-767c-a297-63526e0dcb0a','ada@example.com',NULL,'Invoice INV-0007 from Reelhouse','{"paragraphs":["Your invoice for $30.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-3986-74d9-a2b1-f394a5221522","facts":[["Invoice","INV-0007"],["Date","Apr 16, 2027"],["Total","$30.00"]],"invoice_id":"01a2a7c9-3986-74d9-a2b1-f394a5221522"}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',12,'event:64','receipt','01a2a7c9-36d5-767c-a297-63526e0dcb0a','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $30.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-3986-74d9-a2b1-f394a5221522","facts":[["Amount","$30.00"],["Date","Apr 16, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0007"]]}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',13,'event:67','invoice','01a2a7c9-36d5-767c-a297-63526e0dcb0a','ada@example.com',NULL,'Invoice INV-0009 from Reelhouse','{"paragraphs":["Your invoice for $60.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-39f5-71a9-a0f5-af735127b74a","facts":[["Invoice","INV-0009"],["Date","May 1, 2027"],["Total","$60.00"]],"invoice_id":"01a2a7c9-39f5-71a9-a0f5-af735127b74a"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',14,'event:68','invoice','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','ben@example.com',NULL,'Invoice INV-0010 from Reelhouse','{"paragraphs":["Your invoice for $28.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-39f5-7c5a-a18f-b07de8768dd9","facts":[["Invoice","INV-0010"],["Date","May 1, 2027"],["Total","$28.00"]],"invoice_id":"01a2a7c9-39f5-7c5a-a18f-b07de8768dd9"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',15,'event:70','invoice','01a2a7c9-375f-795e-af26-4584febd3e41','dee@example.com',NULL,'Invoice INV-0011 from Reelhouse','{"paragraphs":["Your invoice for $20.30 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-39f5-70f7-a761-2f072783c6e8","facts":[["Invoice","INV-0011"],["Date","May 1, 2027"],["Total","$20.30"]],"invoice_id":"01a2a7c9-39f5-70f7-a761-2f072783c6e8"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',16,'event:74','receipt','01a2a7c9-36d5-767c-a297-63526e0dcb0a','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $60.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-39f5-71a9-a0f5-af735127b74a","facts":[["Amount","$60.00"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0009"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',17,'event:76','receipt','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','ben@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $28.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-39f5-7c5a-a18f-b07de8768dd9","facts":[["Amount","$28.00"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0010"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',18,'event:78','receipt','01a2a7c9-375f-795e-af26-4584febd3e41','dee@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.30."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-39f5-70f7-a761-2f072783c6e8","facts":[["Amount","$20.30"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0011"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',19,'event:80','invoice','01a2a7c9-377a-7e63-a603-ebfbc32ae266','pat@example.com',NULL,'Invoice INV-0013 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-39f5-7b1a-ae16-2e990e8741e5","facts":[["Invoice","INV-0013"],["Date","May 10, 2027"],["Total","$20.00"]],"invoice_id":"01a2a7c9-39f5-7b1a-ae16-2e990e8741e5"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',20,'event:83','receipt','01a2a7c9-377a-7e63-a603-ebfbc32ae266','pat@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-39f5-7b1a-ae16-2e990e8741e5","facts":[["Amount","$20.00"],["Date","May 10, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0013"]]}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',21,'event:84','invoice','01a2a7c9-36d5-767c-a297-63526e0dcb0a','ada@example.com',NULL,'Credit note CN-0001 from Reelhouse','{"paragraphs":["We have taken $12.00 off invoice INV-0009. The credit note is attached."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-39f5-71a9-a0f5-af735127b74a","credit_note_id":"01a2a7c9-3ae6-7362-a3bf-3a913d620044"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',22,'event:85','receipt','01a2a7c9-36d5-767c-a297-63526e0dcb0a','ada@example.com',NULL,'Your refund from Reelhouse','{"paragraphs":["We have refunded $12.00. It can take up to ten working days to reach you."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a7c9-39f5-71a9-a0f5-af735127b74a","facts":[["Amount","$12.00"],["Date","May 10, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0009"]]}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',23,'event:86','invoice','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','ben@example.com',NULL,'Credit note CN-0002 from Reelhouse','{"paragraphs":["We have added $5.00 to your account credit. It goes towards your invoices by itself."],"button":"View credit note","url":"http://127.0.0.1:8080/invoices/01a2a7c9-3af8-7c63-a711-9ce07a365ce9","invoice_id":"01a2a7c9-3af8-7c63-a711-9ce07a365ce9"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
CREATE TABLE lines (
	invoice_id TEXT NOT NULL, 
	position INTEGER NOT NULL, 
	id TEXT NOT NULL, 
	type TEXT NOT NULL, 
	amount INTEGER NOT NULL, 
	title TEXT NOT NULL, 
	start DATE NOT NULL, 
	"end" DATE, 
	subscription_id TEXT, 
	"plan" TEXT, 
	phase TEXT, 
	section TEXT, 
	price TEXT, 
	quantity TEXT, 
	working TEXT, 
	linked_id TEXT, 
	child_id TEXT, 
	taxes TEXT, 
	later BOOLEAN NOT NULL, 
	credit_note_id TEXT, 
	CONSTRAINT pk_lines PRIMARY KEY (invoice_id, position), 
	CONSTRAINT fk_lines_invoice_id FOREIGN KEY(invoice_id) REFERENCES invoices (id)
)
 WITHOUT ROWID

;
INSERT INTO "lines" VALUES('01a2a7c9-37ab-7855-aa07-cc18ef8285f7',0,'01a2a7c9-37ab-7de3-a35a-cb6c5ccb95e4','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2a7c9-37ab-7030-a52d-296c4dcdffac','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-37ab-7855-aa07-cc18ef8285f7',1,'01a2a7c9-37ab-75e8-a0bb-241ff8264b38','TAX',400,'VAT 20%','2027-04-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"20.00","tax":"4.00","returned":{}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-37f7-7b3e-acf1-e03f41fce766',0,'01a2a7c9-37f7-7f0d-ab71-1142d05bbb53','RECURRING',1000,'Metered','2027-04-01','2027-05-01','01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9','metered','metered-evergreen',NULL,'10','1','Share {"base":"10","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-3821-78e3-ac8b-add198a5c962',0,'01a2a7c9-3821-7356-a0d9-666fac37ee0d','RECURRING',3000,'Reviewed','2027-04-01','2027-05-01','01a2a7c9-3821-7be1-aad8-71c084e324fe','reviewed','reviewed-evergreen',NULL,'30','1','Share {"base":"30","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-382b-731f-a110-086357071650',0,'01a2a7c9-382b-729f-aea3-090c4b8497c9','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2a7c9-382b-7626-a99f-af68d60e587e','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-3856-70fa-a7ad-c8577d37a4c6',0,'01a2a7c9-3856-71a9-af30-d0690cee6c73','PARENT_SUMMARY',2000,'Kit','2027-04-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'01a2a7c9-3794-7fd7-abc8-6154296ce76b',NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-3856-71d5-aa29-a92ad1e57cfe',0,'01a2a7c9-3856-79bd-abb9-f0d59da3ac96','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2a7c9-3856-773b-af51-a5dfddddb673','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-3986-74d9-a2b1-f394a5221522',0,'01a2a7c9-3986-75bd-a7c6-00fc8c73446b','FIXED',1000,'Team','2027-04-16',NULL,'01a2a7c9-37ab-7030-a52d-296c4dcdffac','team','team-evergreen',NULL,'10','1','Entry {"entered":"2027-04-16"}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-3986-74d9-a2b1-f394a5221522',1,'01a2a7c9-3986-76cd-aff7-b3cca8a932db','RECURRING',2500,'Team','2027-04-16','2027-05-01','01a2a7c9-37ab-7030-a52d-296c4dcdffac','team','team-evergreen',NULL,'50','1','Share {"base":"50","days":15,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":["CHANGE","IMMEDIATE"],"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-3986-74d9-a2b1-f394a5221522',2,'01a2a7c9-3986-7edf-a852-c5d236fec498','REPAIR_ADJ',-1000,'Basic','2027-04-16','2027-05-01','01a2a7c9-37ab-7030-a52d-296c4dcdffac','basic','basic-evergreen',NULL,NULL,NULL,'Share {"base":"20.00","days":15,"of_days":30,"period":null,"in_arrear":false,"reason":["CHANGE","IMMEDIATE"],"capped":false}','01a2a7c9-37ab-7de3-a35a-cb6c5ccb95e4',NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-3986-74d9-a2b1-f394a5221522',3,'01a2a7c9-3986-7423-a92b-adef9e1ac95a','TAX',500,'VAT 20%','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"25.00","tax":"5.00","returned":{"01a2a7c9-37ab-7855-aa07-cc18ef8285f7":"-2.00"}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-39d6-7f4e-a0d8-f4014b9d63a4',0,'01a2a7c9-39d6-75eb-a99e-5c90cf2fe499','EXTERNAL_CHARGE',30,'Charge','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-39d6-7f4e-a0d8-f4014b9d63a4',1,'01a2a7c9-39d6-7b66-afb8-f9b783969302','CARRIED',-30,'Carried to the next invoice','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-39f5-70f7-a761-2f072783c6e8',0,'01a2a7c9-39f5-72ab-a7b6-0b71546e9be6','RECURRING',2000,'Basic','2027-05-01','2027-06-01','01a2a7c9-382b-7626-a99f-af68d60e587e','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-39f5-70f7-a761-2f072783c6e8',1,'01a2a7c9-39f5-73a3-afb1-e60f28badba2','CARRIED',30,'Carried from an earlier invoice','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-39f5-71a9-a0f5-af735127b74a',0,'01a2a7c9-39f5-7a34-a0bc-538c65f2a686','RECURRING',5000,'Team','2027-05-01','2027-06-01','01a2a7c9-37ab-7030-a52d-296c4dcdffac','team','team-evergreen',NULL,'50','1','Share {"base":"50","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-39f5-71a9-a0f5-af735127b74a',1,'01a2a7c9-39f5-7bb5-ac9f-4de028b3e8c3','TAX',1000,'VAT 20%','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"50.00","tax":"10.00","returned":{}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-39f5-71a9-a0f5-af735127b74a',2,'01a2a7c9-3ae6-7f81-a554-4907cedb4ed8','ITEM_ADJ',-1000,'Team','2027-05-10','2027-05-10','01a2a7c9-37ab-7030-a52d-296c4dcdffac','team','team-evergreen',NULL,NULL,NULL,NULL,'01a2a7c9-39f5-7a34-a0bc-538c65f2a686',NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',1,'01a2a7c9-3ae6-7362-a3bf-3a913d620044');
INSERT INTO "lines" VALUES('01a2a7c9-39f5-71a9-a0f5-af735127b74a',3,'01a2a7c9-3ae6-792e-a572-ca922af3c381','TAX',-200,'VAT 20%','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"-10.00","tax":"-2.00","returned":{"01a2a7c9-39f5-71a9-a0f5-af735127b74a":"-2.00"}}',NULL,NULL,NULL,1,'01a2a7c9-3ae6-7362-a3bf-3a913d620044');
INSERT INTO "lines" VALUES('01a2a7c9-39f5-774e-acef-27a8070ff52b',0,'01a2a7c9-39f5-7d41-a8ce-afff64bf8058','RECURRING',3000,'Reviewed','2027-05-01','2027-06-01','01a2a7c9-3821-7be1-aad8-71c084e324fe','reviewed','reviewed-evergreen',NULL,'30','1','Share {"base":"30","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-39f5-774e-acef-27a8070ff52b',1,'01a2a7c9-39f5-7c8c-a7b4-3b04139965f0','USAGE',600,'Reports','2027-04-01','2027-05-01','01a2a7c9-3821-7be1-aad8-71c084e324fe','reviewed','reviewed-evergreen','reviewed-reports',NULL,NULL,'Metered {"type":"CONSUMABLE","policy":"ALL_TIERS","used":{"reports":"2"},"tiers":[{"tier":1,"unit":"reports","unit_title":"Reports","price":"3","size":"1","quantity":"2","invoiced":"0"}],"cost":"6","invoiced":"0","earlier":null,"share":null,"detail":false,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-39f5-7b1a-ae16-2e990e8741e5',0,'01a2a7c9-39f5-7c4b-aeaa-032e8f91b829','PARENT_SUMMARY',2000,'Kit','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'01a2a7c9-3794-7fd7-abc8-6154296ce76b',NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-39f5-7ba9-ae42-b8f76ba7a33f',0,'01a2a7c9-39f5-71ff-ab0a-1696ebb921d3','RECURRING',2000,'Basic','2027-05-01','2027-06-01','01a2a7c9-3856-773b-af51-a5dfddddb673','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-39f5-7c5a-a18f-b07de8768dd9',0,'01a2a7c9-39f5-73d9-a74a-4a9d4f5d67ba','RECURRING',1000,'Metered','2027-05-01','2027-06-01','01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9','metered','metered-evergreen',NULL,'10','1','Share {"base":"10","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-39f5-7c5a-a18f-b07de8768dd9',1,'01a2a7c9-39f5-77bf-a687-28d3f71cf8a1','USAGE',1800,'Videos','2027-04-01','2027-05-01','01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9','metered','metered-evergreen','metered-videos',NULL,NULL,'Metered {"type":"CONSUMABLE","policy":"ALL_TIERS","used":{"videos":"13"},"tiers":[{"tier":1,"unit":"videos","unit_title":"Videos","price":"2","size":"1","quantity":"5","invoiced":"0"},{"tier":2,"unit":"videos","unit_title":"Videos","price":"1","size":"1","quantity":"8","invoiced":"0"}],"cost":"18","invoiced":"0","earlier":null,"share":null,"detail":false,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-3af8-7c63-a711-9ce07a365ce9',0,'01a2a7c9-3af8-72fb-a301-b5343ae0a7ee','CREDIT_ADJ',-500,'Credit','2027-05-10','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a7c9-3af8-7c63-a711-9ce07a365ce9',1,'01a2a7c9-3af8-72e1-a429-cdffa8245fbb','CBA_ADJ',500,'Added to account credit','2027-05-10','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
CREATE TABLE logins (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	email TEXT, 
	password_hash TEXT, 
	confirmed_at DATETIME, 
	session_key TEXT NOT NULL, 
	CONSTRAINT pk_logins PRIMARY KEY (id), 
	CONSTRAINT fk_logins_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_logins_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_logins_account_id UNIQUE (account_id), 
	CONSTRAINT uq_logins_tenant_id_email UNIQUE (tenant_id, email)
);
INSERT INTO "logins" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-388e-7613-a5d3-56567ca01a34','01a2a7c9-36d5-767c-a297-63526e0dcb0a','ada@example.com','$argon2id$v=19$m=8,t=1,p=1$7b8GO39oAIZgu9kM6Ls7pQ$uQCIKwPwGIA7Ot6ZJvlvI4Ni98IfCtoKe2T2oilBwU4','2026-12-24 11:21:52.013743','FKHpy8K0UGnhDtc9VQnlOgtgbkhVmPyg9mSdEwhh-Do');
CREATE TABLE memberships (
	staff_id TEXT NOT NULL, 
	tenant_id TEXT NOT NULL, 
	role TEXT NOT NULL, 
	CONSTRAINT pk_memberships PRIMARY KEY (staff_id, tenant_id), 
	CONSTRAINT fk_memberships_staff_id FOREIGN KEY(staff_id) REFERENCES staff (id), 
	CONSTRAINT fk_memberships_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
CREATE TABLE offer_codes (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	code TEXT NOT NULL, 
	price_list TEXT NOT NULL, 
	expires_on DATE, 
	max_uses INTEGER, 
	created_at DATETIME NOT NULL, 
	retired_at DATETIME, 
	CONSTRAINT pk_offer_codes PRIMARY KEY (id), 
	CONSTRAINT fk_offer_codes_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_offer_codes_tenant_id_code UNIQUE (tenant_id, code)
);
CREATE TABLE old_logos (
	tenant_id TEXT NOT NULL, 
	version TEXT NOT NULL, 
	image BLOB NOT NULL, 
	CONSTRAINT pk_old_logos PRIMARY KEY (tenant_id, version), 
	CONSTRAINT fk_old_logos_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
CREATE TABLE orders (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	subscription_id TEXT NOT NULL, 
	position INTEGER NOT NULL, 
	replaces_id TEXT, 
	kind TEXT NOT NULL, 
	"plan" TEXT NOT NULL, 
	quantity INTEGER NOT NULL, 
	effective DATETIME NOT NULL, 
	placed_at DATETIME NOT NULL, 
	actor TEXT NOT NULL, 
	reason TEXT, 
	CONSTRAINT pk_orders PRIMARY KEY (id), 
	CONSTRAINT fk_orders_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_orders_replaces_id FOREIGN KEY(replaces_id) REFERENCES orders (id), 
	CONSTRAINT fk_orders_subscription_id FOREIGN KEY(subscription_id) REFERENCES subscriptions (id), 
	CONSTRAINT fk_orders_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_orders_subscription_id_position UNIQUE (subscription_id, position)
);
INSERT INTO "orders" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-37b4-7cc6-aeba-a63a4146548c','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7030-a52d-296c4dcdffac',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-37fc-76dc-aa75-1a600ca0143c','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9',0,NULL,'PURCHASE','metered',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3825-70de-ae7d-9223c816bb40','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3821-7be1-aad8-71c084e324fe',0,NULL,'PURCHASE','reviewed',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-382f-7088-a130-714534037c84','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-382b-7626-a99f-af68d60e587e',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-385a-7f22-aced-52d9e78cd857','01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-3856-773b-af51-a5dfddddb673',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-398e-7763-a799-973fad72538a','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7030-a52d-296c4dcdffac',1,'01a2a7c9-37b4-7cc6-aeba-a63a4146548c','CHANGE','team',1,'2027-04-16 00:00:00.000000','2027-04-16 00:00:00.000000','job',NULL);
CREATE TABLE paces (
	gateway TEXT NOT NULL, 
	free_at INTEGER NOT NULL, 
	CONSTRAINT pk_paces PRIMARY KEY (gateway)
);
CREATE TABLE past_periods (
	account_id TEXT NOT NULL, 
	subscription_key TEXT NOT NULL, 
	start DATE NOT NULL, 
	"end" DATE NOT NULL, 
	CONSTRAINT pk_past_periods PRIMARY KEY (account_id, subscription_key, start, "end"), 
	CONSTRAINT fk_past_periods_account_id FOREIGN KEY(account_id) REFERENCES accounts (id)
);
CREATE TABLE payments (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	invoice_id TEXT, 
	order_id TEXT, 
	position INTEGER NOT NULL, 
	automatic BOOLEAN NOT NULL, 
	currency TEXT NOT NULL, 
	note TEXT, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_payments PRIMARY KEY (id), 
	CONSTRAINT fk_payments_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_payments_invoice_id FOREIGN KEY(invoice_id) REFERENCES invoices (id), 
	CONSTRAINT fk_payments_order_id FOREIGN KEY(order_id) REFERENCES pending_orders (id), 
	CONSTRAINT fk_payments_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
INSERT INTO "payments" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-37cc-7ddc-af12-715100ece21e','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7855-aa07-cc18ef8285f7',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3805-7f68-a2eb-c60eb813b882','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-37f7-7b3e-acf1-e03f41fce766',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3839-7e1e-ae58-6eda0dfa2ea0','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-382b-731f-a110-086357071650',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3870-730f-a089-469416fa99ef','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3821-78e3-ac8b-add198a5c962',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3957-7b8c-a7ad-c7b12a8dcc05','01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-3856-70fa-a7ad-c8577d37a4c6',NULL,0,1,'USD',NULL,'2027-04-16 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3998-7de8-ab8d-b35f05d72e31','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-3986-74d9-a2b1-f394a5221522',NULL,0,1,'USD',NULL,'2027-04-16 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3a08-7d09-abe0-c78b1d9d8d8f','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-39f5-71a9-a0f5-af735127b74a',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3a2a-79f5-a8a3-c54f394b26eb','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-39f5-7c5a-a18f-b07de8768dd9',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3a4d-7c85-a4ef-5bdce192cd74','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-39f5-70f7-a761-2f072783c6e8',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3a96-78f3-a176-f254e93c52ba','01a2a7c9-377a-7e63-a603-ebfbc32ae266','01a2a7c9-39f5-7b1a-ae16-2e990e8741e5',NULL,0,1,'USD',NULL,'2027-05-10 00:00:00.000000');
CREATE TABLE pending_orders (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	token TEXT NOT NULL, 
	status TEXT NOT NULL, 
	wish TEXT NOT NULL, 
	offer_code TEXT, 
	amount INTEGER NOT NULL, 
	placed_at DATETIME NOT NULL, 
	actor TEXT NOT NULL, 
	failure TEXT, 
	subscription_id TEXT, 
	invoice_id TEXT, 
	CONSTRAINT pk_pending_orders PRIMARY KEY (id), 
	CONSTRAINT fk_pending_orders_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_pending_orders_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_pending_orders_account_id_token UNIQUE (account_id, token)
);
CREATE TABLE reminder_runs (
	tenant_id TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_reminder_runs PRIMARY KEY (tenant_id), 
	CONSTRAINT fk_reminder_runs_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
INSERT INTO "reminder_runs" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','2027-05-10 00:00:00.000000');
CREATE TABLE search_words (
	account_id TEXT NOT NULL, 
	word TEXT NOT NULL, 
	tenant_id TEXT NOT NULL, 
	CONSTRAINT pk_search_words PRIMARY KEY (account_id, word), 
	CONSTRAINT fk_search_words_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_search_words_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
INSERT INTO "search_words" VALUES('01a2a7c9-36d5-767c-a297-63526e0dcb0a','ada','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-36d5-767c-a297-63526e0dcb0a','ada@example.com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-36d5-767c-a297-63526e0dcb0a','example.com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-36d5-767c-a297-63526e0dcb0a','com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-3724-73ac-a41d-7b54ad7afad4','ben','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-3724-73ac-a41d-7b54ad7afad4','example.com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-3724-73ac-a41d-7b54ad7afad4','ben@example.com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-3724-73ac-a41d-7b54ad7afad4','com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-3742-7005-ad2a-ad99100b1cbe','example.com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-3742-7005-ad2a-ad99100b1cbe','cy@example.com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-3742-7005-ad2a-ad99100b1cbe','com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-3742-7005-ad2a-ad99100b1cbe','cy','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-375f-795e-af26-4584febd3e41','example.com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-375f-795e-af26-4584febd3e41','dee@example.com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-375f-795e-af26-4584febd3e41','dee','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-375f-795e-af26-4584febd3e41','com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-377a-7e63-a603-ebfbc32ae266','pat','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-377a-7e63-a603-ebfbc32ae266','pat@example.com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-377a-7e63-a603-ebfbc32ae266','com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-377a-7e63-a603-ebfbc32ae266','example.com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-3794-7fd7-abc8-6154296ce76b','kit','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-3794-7fd7-abc8-6154296ce76b','example.com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-3794-7fd7-abc8-6154296ce76b','kit@example.com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
INSERT INTO "search_words" VALUES('01a2a7c9-3794-7fd7-abc8-6154296ce76b','com','01a2a7c9-366c-7ab7-a005-437f7adc2792');
CREATE TABLE shifts (
	tenant_id TEXT NOT NULL, 
	id INTEGER NOT NULL, 
	account_id TEXT NOT NULL, 
	subscription_id TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	currency TEXT NOT NULL, 
	"plan" TEXT NOT NULL, 
	mrr_before INTEGER NOT NULL, 
	mrr_after INTEGER NOT NULL, 
	day DATE NOT NULL, 
	movement TEXT NOT NULL, 
	CONSTRAINT pk_shifts PRIMARY KEY (id), 
	CONSTRAINT fk_shifts_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_shifts_subscription_id FOREIGN KEY(subscription_id) REFERENCES subscriptions (id), 
	CONSTRAINT fk_shifts_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
INSERT INTO "shifts" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',1,'01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7030-a52d-296c4dcdffac','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',2,'01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9','2027-04-01 00:00:00.000000','USD','metered',0,1000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',3,'01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3821-7be1-aad8-71c084e324fe','2027-04-01 00:00:00.000000','USD','reviewed',0,3000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',4,'01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-382b-7626-a99f-af68d60e587e','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',5,'01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-3856-773b-af51-a5dfddddb673','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',6,'01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7030-a52d-296c4dcdffac','2027-04-16 00:00:00.000000','USD','team',2000,5000,'2027-04-16','expansion');
CREATE TABLE spend_limits (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	is_cap BOOLEAN NOT NULL, 
	amount INTEGER NOT NULL, 
	quiet_until DATE NOT NULL, 
	check_at DATETIME NOT NULL, 
	CONSTRAINT pk_spend_limits PRIMARY KEY (id), 
	CONSTRAINT fk_spend_limits_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_spend_limits_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_spend_limits_account_id_is_cap_amount UNIQUE (account_id, is_cap, amount)
);
CREATE TABLE staff (
	id TEXT NOT NULL, 
	email TEXT NOT NULL, 
	name TEXT NOT NULL, 
	password_hash TEXT NOT NULL, 
	is_operator BOOLEAN NOT NULL, 
	totp_secret TEXT, 
	totp_step INTEGER NOT NULL, 
	session_key TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_staff PRIMARY KEY (id), 
	CONSTRAINT uq_staff_email UNIQUE (email)
);
INSERT INTO "staff" VALUES('01a2a7c9-3679-7d41-a699-f3ad9a8fdc9b','admin','Admin','$argon2id$v=19$m=8,t=1,p=1$20L+O4VYHCqDgePDziq+tQ$RkZFFujnaPnQ+7KTw6dnJDHQNT8dI/p6hXN2OtNWIT4',1,NULL,0,'dTY2_9HQR5m9HpjB_iD0kHp27pboHKgDlBPIvabVI1s','2026-12-24 11:21:51.481567');
CREATE TABLE subscription_events (
	id INTEGER NOT NULL, 
	account_id TEXT NOT NULL, 
	subscription_id TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	catalog_version_id TEXT, 
	"plan" TEXT, 
	price_list TEXT, 
	alignment TEXT, 
	first_phase TEXT, 
	overrides TEXT, 
	billing_day INTEGER, 
	quantity INTEGER, 
	rule TEXT, 
	discarded_at DATETIME, 
	CONSTRAINT pk_subscription_events PRIMARY KEY (id), 
	CONSTRAINT fk_subscription_events_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_subscription_events_catalog_version_id FOREIGN KEY(catalog_version_id) REFERENCES catalog_versions (id), 
	CONSTRAINT fk_subscription_events_subscription_id FOREIGN KEY(subscription_id) REFERENCES subscriptions (id)
);
INSERT INTO "subscription_events" VALUES(1,'01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7030-a52d-296c4dcdffac','START','2027-04-01 00:00:00.000000','01a2a7c9-36c7-7eb8-a26d-94c1b8039c55','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(2,'01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9','START','2027-04-01 00:00:00.000000','01a2a7c9-36c7-7eb8-a26d-94c1b8039c55','metered','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(3,'01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3821-7be1-aad8-71c084e324fe','START','2027-04-01 00:00:00.000000','01a2a7c9-36c7-7eb8-a26d-94c1b8039c55','reviewed','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(4,'01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-382b-7626-a99f-af68d60e587e','START','2027-04-01 00:00:00.000000','01a2a7c9-36c7-7eb8-a26d-94c1b8039c55','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(5,'01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-3856-773b-af51-a5dfddddb673','START','2027-04-01 00:00:00.000000','01a2a7c9-36c7-7eb8-a26d-94c1b8039c55','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(6,'01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7030-a52d-296c4dcdffac','CHANGE','2027-04-16 00:00:00.000000','01a2a7c9-36c7-7eb8-a26d-94c1b8039c55','team','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,'IMMEDIATE',NULL);
CREATE TABLE subscriptions (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	bundle_id TEXT NOT NULL, 
	position INTEGER NOT NULL, 
	external_key TEXT NOT NULL, 
	category TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	access_start DATETIME NOT NULL, 
	state TEXT NOT NULL, 
	"plan" TEXT NOT NULL, 
	phase TEXT NOT NULL, 
	quantity INTEGER NOT NULL, 
	mrr INTEGER NOT NULL, 
	CONSTRAINT pk_subscriptions PRIMARY KEY (id), 
	CONSTRAINT fk_subscriptions_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_subscriptions_bundle_id FOREIGN KEY(bundle_id) REFERENCES bundles (id), 
	CONSTRAINT fk_subscriptions_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_subscriptions_account_id_position UNIQUE (account_id, position), 
	CONSTRAINT uq_subscriptions_tenant_id_external_key UNIQUE (tenant_id, external_key)
);
INSERT INTO "subscriptions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-37ab-7030-a52d-296c4dcdffac','01a2a7c9-36d5-767c-a297-63526e0dcb0a','01a2a7c9-37ab-7b1e-a23e-e1a8d7ad06e5',0,'01a2a7c9-37ab-7030-a52d-296c4dcdffac','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','team','EVERGREEN',1,5000);
INSERT INTO "subscriptions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9','01a2a7c9-3724-73ac-a41d-7b54ad7afad4','01a2a7c9-37f7-7785-a6f4-d868c228bb53',0,'01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','metered','EVERGREEN',1,1000);
INSERT INTO "subscriptions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3821-7be1-aad8-71c084e324fe','01a2a7c9-3742-7005-ad2a-ad99100b1cbe','01a2a7c9-3821-7051-a3b6-fe6d1b4776ee',0,'01a2a7c9-3821-7be1-aad8-71c084e324fe','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','reviewed','EVERGREEN',1,3000);
INSERT INTO "subscriptions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-382b-7626-a99f-af68d60e587e','01a2a7c9-375f-795e-af26-4584febd3e41','01a2a7c9-382b-7301-aeb0-444d9cd5b83b',0,'01a2a7c9-382b-7626-a99f-af68d60e587e','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','basic','EVERGREEN',1,2000);
INSERT INTO "subscriptions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3856-773b-af51-a5dfddddb673','01a2a7c9-3794-7fd7-abc8-6154296ce76b','01a2a7c9-3856-7f5c-a7af-e7c00b084084',0,'01a2a7c9-3856-773b-af51-a5dfddddb673','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','basic','EVERGREEN',1,2000);
CREATE TABLE tag_definitions (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	description TEXT NOT NULL, 
	CONSTRAINT pk_tag_definitions PRIMARY KEY (id), 
	CONSTRAINT fk_tag_definitions_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_tag_definitions_tenant_id_name UNIQUE (tenant_id, name)
);
CREATE TABLE tags (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	object_type TEXT NOT NULL, 
	object_id TEXT NOT NULL, 
	definition_id TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_tags PRIMARY KEY (id), 
	CONSTRAINT fk_tags_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_tags_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_tags_object_id_definition_id UNIQUE (object_id, definition_id)
);
CREATE TABLE tenants (
	id TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	is_default BOOLEAN NOT NULL, 
	sandbox BOOLEAN NOT NULL, 
	clock DATETIME, 
	host TEXT, 
	settings_json TEXT NOT NULL, 
	secrets TEXT, 
	overdue_xml TEXT, 
	logo BLOB, 
	logo_version TEXT, 
	reconciled_at DATETIME, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_tenants PRIMARY KEY (id), 
	CONSTRAINT uq_tenants_host UNIQUE (host), 
	CONSTRAINT uq_tenants_key UNIQUE ("key")
);
INSERT INTO "tenants" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','bob',1,1,'2027-05-10 12:00:00.000000',NULL,'{"name":"Reelhouse","tax_rules":[{"name":"VAT","percent":"20","country":"GB","region":null,"since":"0001-01-01"}]}',NULL,NULL,NULL,NULL,NULL,'2026-12-24 11:21:51.468904');
CREATE TABLE tokens (
	digest TEXT NOT NULL, 
	tenant_id TEXT NOT NULL, 
	purpose TEXT NOT NULL, 
	subject TEXT NOT NULL, 
	data TEXT NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_tokens PRIMARY KEY (digest), 
	CONSTRAINT fk_tokens_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
CREATE TABLE tracking_ids (
	subscription_id TEXT NOT NULL, 
	tracking_id TEXT NOT NULL, 
	CONSTRAINT pk_tracking_ids PRIMARY KEY (subscription_id, tracking_id), 
	CONSTRAINT fk_tracking_ids_subscription_id FOREIGN KEY(subscription_id) REFERENCES subscriptions (id)
);
INSERT INTO "tracking_ids" VALUES('01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9','april');
CREATE TABLE transactions (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	payment_id TEXT NOT NULL, 
	position INTEGER NOT NULL, 
	type TEXT NOT NULL, 
	status TEXT NOT NULL, 
	amount INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	due_at DATETIME, 
	created DATETIME NOT NULL, 
	in_flight TEXT, 
	sends INTEGER NOT NULL, 
	card_id TEXT, 
	customer TEXT, 
	reference TEXT, 
	code TEXT, 
	message TEXT, 
	external_key TEXT, 
	adjustments TEXT, 
	day DATE NOT NULL, 
	collected INTEGER NOT NULL, 
	CONSTRAINT pk_transactions PRIMARY KEY (id), 
	CONSTRAINT fk_transactions_card_id FOREIGN KEY(card_id) REFERENCES cards (id), 
	CONSTRAINT fk_transactions_payment_id FOREIGN KEY(payment_id) REFERENCES payments (id), 
	CONSTRAINT fk_transactions_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_transactions_in_flight UNIQUE (in_flight), 
	CONSTRAINT uq_transactions_payment_id_position UNIQUE (payment_id, position)
);
INSERT INTO "transactions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-37d1-76f5-a26a-f4fbbbea5a35','01a2a7c9-37cc-7ddc-af12-715100ece21e',0,'PURCHASE','SUCCESS',2400,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 11:21:51.825393',NULL,1,'01a2a7c9-3701-7623-a58b-b92aec15d855','cus_e02b0700ecca164b25a625bc','pi_8c1c7781060e73a920b1ce0d',NULL,NULL,NULL,NULL,'2027-04-01',2400);
INSERT INTO "transactions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3807-7aaf-a8d5-ca9072c34940','01a2a7c9-3805-7f68-a2eb-c60eb813b882',0,'PURCHASE','SUCCESS',1000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 11:21:51.879189',NULL,1,'01a2a7c9-3737-7257-ace7-e16ea28666bc','cus_b3a7756602733e50f0b9e99b','pi_322e10753846cbe03bdc7bdb',NULL,NULL,NULL,NULL,'2027-04-01',1000);
INSERT INTO "transactions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-383a-76d4-a2ca-59096b0cdddd','01a2a7c9-3839-7e1e-ae58-6eda0dfa2ea0',0,'PURCHASE','SUCCESS',2000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 11:21:51.930523',NULL,1,'01a2a7c9-3770-7927-a919-d0a6e25810c2','cus_7c6e9790eaade9b6b562e6d0','pi_fbb29ca6003f26863d89cd89',NULL,NULL,NULL,NULL,'2027-04-01',2000);
INSERT INTO "transactions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3872-7fc3-ac1a-1d157fea4488','01a2a7c9-3870-730f-a089-469416fa99ef',0,'PURCHASE','SUCCESS',3000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 11:21:51.986406',NULL,1,'01a2a7c9-3755-7f57-ab8c-6b83d0b01b9a','cus_79795d97f11cf66e95e7672e','pi_f0b09c888733fef47d193348',NULL,NULL,NULL,NULL,'2027-04-01',3000);
INSERT INTO "transactions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3959-7a06-aa19-3a4df90b653e','01a2a7c9-3957-7b8c-a7ad-c7b12a8dcc05',0,'PURCHASE','SUCCESS',2000,'2027-04-16 00:00:00.000000','2027-04-02 00:00:00.000000','2026-12-24 11:21:52.217133',NULL,1,'01a2a7c9-378a-7f25-a659-1913e0767824','cus_9be8737a371ba78c2299fc90','pi_c2b3ca9778a779c7e9300e71',NULL,NULL,NULL,NULL,'2027-04-16',2000);
INSERT INTO "transactions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3999-75f7-a3df-ccf37e735835','01a2a7c9-3998-7de8-ab8d-b35f05d72e31',0,'PURCHASE','SUCCESS',3000,'2027-04-16 00:00:00.000000','2027-04-16 00:00:00.000000','2026-12-24 11:21:52.281795',NULL,1,'01a2a7c9-3701-7623-a58b-b92aec15d855','cus_e02b0700ecca164b25a625bc','pi_8cd1441f7a12ac1cbc8e298e',NULL,NULL,NULL,NULL,'2027-04-16',3000);
INSERT INTO "transactions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3a0a-7943-af48-2279ea7e3fdd','01a2a7c9-3a08-7d09-abe0-c78b1d9d8d8f',0,'PURCHASE','SUCCESS',6000,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-24 11:21:52.394427',NULL,1,'01a2a7c9-3701-7623-a58b-b92aec15d855','cus_e02b0700ecca164b25a625bc','pi_f50405254bfe3a35d9157a5e',NULL,NULL,NULL,NULL,'2027-05-01',6000);
INSERT INTO "transactions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3a2c-7bc4-af50-53245c6183fb','01a2a7c9-3a2a-79f5-a8a3-c54f394b26eb',0,'PURCHASE','SUCCESS',2800,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-24 11:21:52.428646',NULL,1,'01a2a7c9-3737-7257-ace7-e16ea28666bc','cus_b3a7756602733e50f0b9e99b','pi_3012b4f09c50985f8493aaca',NULL,NULL,NULL,NULL,'2027-05-01',2800);
INSERT INTO "transactions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3a4f-758d-aa04-e489d8b7029d','01a2a7c9-3a4d-7c85-a4ef-5bdce192cd74',0,'PURCHASE','SUCCESS',2030,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-24 11:21:52.463368',NULL,1,'01a2a7c9-3770-7927-a919-d0a6e25810c2','cus_7c6e9790eaade9b6b562e6d0','pi_c94f91186e6c390ca90dcbfd',NULL,NULL,NULL,NULL,'2027-05-01',2030);
INSERT INTO "transactions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3a98-7697-a4b7-bd3c79dc3050','01a2a7c9-3a96-78f3-a176-f254e93c52ba',0,'PURCHASE','SUCCESS',2000,'2027-05-10 00:00:00.000000','2027-05-02 00:00:00.000000','2026-12-24 11:21:52.536517',NULL,1,'01a2a7c9-378a-7f25-a659-1913e0767824','cus_9be8737a371ba78c2299fc90','pi_55188d6012cc420e5ef4fe9b',NULL,NULL,NULL,NULL,'2027-05-10',2000);
INSERT INTO "transactions" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-3ad1-735d-a6f1-c46b99525a7f','01a2a7c9-3a08-7d09-abe0-c78b1d9d8d8f',1,'REFUND','SUCCESS',1200,'2027-05-10 00:00:00.000000',NULL,'2026-12-24 11:21:52.593134',NULL,1,'01a2a7c9-3701-7623-a58b-b92aec15d855','cus_e02b0700ecca164b25a625bc','re_2342cc17d0d3842928a47dcc',NULL,NULL,NULL,'[["01a2a7c9-39f5-7a34-a0bc-538c65f2a686",1000]]','2027-05-10',-1200);
CREATE TABLE tries (
	digest TEXT NOT NULL, 
	count INTEGER NOT NULL, 
	until INTEGER NOT NULL, 
	CONSTRAINT pk_tries PRIMARY KEY (digest)
);
CREATE TABLE uploads (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	name TEXT NOT NULL, 
	options TEXT NOT NULL, 
	content BLOB NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_uploads PRIMARY KEY (id), 
	CONSTRAINT fk_uploads_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
CREATE TABLE usage_fingerprints (
	subscription_id TEXT NOT NULL, 
	fingerprint INTEGER NOT NULL, 
	CONSTRAINT pk_usage_fingerprints PRIMARY KEY (subscription_id, fingerprint), 
	CONSTRAINT fk_usage_fingerprints_subscription_id FOREIGN KEY(subscription_id) REFERENCES subscriptions (id)
);
CREATE TABLE usage_months (
	subscription_id TEXT NOT NULL, 
	month INTEGER NOT NULL, 
	unit TEXT NOT NULL, 
	days TEXT NOT NULL, 
	reach INTEGER NOT NULL, 
	CONSTRAINT pk_usage_months PRIMARY KEY (subscription_id, month, unit), 
	CONSTRAINT fk_usage_months_subscription_id FOREIGN KEY(subscription_id) REFERENCES subscriptions (id)
)
 WITHOUT ROWID

;
INSERT INTO "usage_months" VALUES('01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9',24327,'videos','[[1807833600000000,1807833600000000,0,"13","13",null],{"16":[1807833600000000,1807833600000000,0,"13","13",null]}]',0);
INSERT INTO "usage_months" VALUES('01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9',24328,'videos','[[1809907200000000,1809907200000000,0,"3","3",null],{"10":[1809907200000000,1809907200000000,0,"3","3",null]}]',0);
INSERT INTO "usage_months" VALUES('01a2a7c9-3821-7be1-aad8-71c084e324fe',24327,'reports','[[1807833600000000,1807833600000000,0,"2","2",null],{"16":[1807833600000000,1807833600000000,0,"2","2",null]}]',0);
CREATE TABLE usage_records (
	id INTEGER NOT NULL, 
	subscription_id TEXT NOT NULL, 
	unit TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	until DATETIME, 
	amount TEXT NOT NULL, 
	tracking_id TEXT, 
	stray TEXT, 
	cleared_at DATETIME, 
	CONSTRAINT pk_usage_records PRIMARY KEY (id), 
	CONSTRAINT fk_usage_records_subscription_id FOREIGN KEY(subscription_id) REFERENCES subscriptions (id)
);
INSERT INTO "usage_records" VALUES(1,'01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9','videos','2027-04-16 00:00:00.000000',NULL,'13','april',NULL,NULL);
INSERT INTO "usage_records" VALUES(2,'01a2a7c9-3821-7be1-aad8-71c084e324fe','reports','2027-04-16 00:00:00.000000',NULL,'2',NULL,NULL,NULL);
INSERT INTO "usage_records" VALUES(3,'01a2a7c9-37f7-7a3f-a7d8-d04a904bf3c9','videos','2027-05-10 00:00:00.000000',NULL,'3',NULL,NULL,NULL);
CREATE TABLE webhook_deliveries (
	tenant_id TEXT NOT NULL, 
	id INTEGER NOT NULL, 
	endpoint_id TEXT NOT NULL, 
	event_id INTEGER NOT NULL, 
	status TEXT NOT NULL, 
	tries INTEGER NOT NULL, 
	next_try DATETIME, 
	log TEXT NOT NULL, 
	CONSTRAINT pk_webhook_deliveries PRIMARY KEY (id), 
	CONSTRAINT fk_webhook_deliveries_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES webhook_endpoints (id) ON DELETE CASCADE, 
	CONSTRAINT fk_webhook_deliveries_event_id FOREIGN KEY(event_id) REFERENCES events (id), 
	CONSTRAINT fk_webhook_deliveries_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_webhook_deliveries_endpoint_id_event_id UNIQUE (endpoint_id, event_id)
);
INSERT INTO "webhook_deliveries" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',1,'01a2a7c9-36bb-744d-a620-99980097d164',39,'delivered',1,NULL,'[{"at":"2026-12-24T11:21:52.680628Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',2,'01a2a7c9-36bb-744d-a620-99980097d164',47,'delivered',1,NULL,'[{"at":"2026-12-24T11:21:52.693609Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',3,'01a2a7c9-36bb-744d-a620-99980097d164',69,'delivered',1,NULL,'[{"at":"2026-12-24T11:21:52.707549Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',4,'01a2a7c9-36bb-744d-a620-99980097d164',71,'delivered',1,NULL,'[{"at":"2026-12-24T11:21:52.723819Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792',5,'01a2a7c9-36bb-744d-a620-99980097d164',85,'delivered',1,NULL,'[{"at":"2026-12-24T11:21:52.739953Z","status":200,"error":null,"reply":"Thanks"}]');
CREATE TABLE webhook_endpoints (
	tenant_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	url TEXT NOT NULL, 
	description TEXT NOT NULL, 
	types TEXT NOT NULL, 
	sealed_secret TEXT NOT NULL, 
	paused BOOLEAN NOT NULL, 
	killbill BOOLEAN NOT NULL, 
	after_event INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	error TEXT, 
	failing_since DATETIME, 
	CONSTRAINT pk_webhook_endpoints PRIMARY KEY (id), 
	CONSTRAINT fk_webhook_endpoints_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_webhook_endpoints_tenant_id_url UNIQUE (tenant_id, url)
);
INSERT INTO "webhook_endpoints" VALUES('01a2a7c9-366c-7ab7-a005-437f7adc2792','01a2a7c9-36bb-744d-a620-99980097d164','http://127.0.0.1:35561','','["invoice.pending","payment.refunded"]','gAAAAABrLQBPnwYzcXxtGveeewODNMUdOSneNVLTFQOov2-v0T-GgKSVkfi8opRa9tfkCqDa2z7WtZFd3Tjz0T7qUUqjOrEamGRFJdOmLTzlHmL9CV7gAVhYr40Vu49vUpBujJqAjybxLUOG5MY3kg3hcHqF_TcTrQ==',0,0,4,'2026-12-24 11:21:51.547609',NULL,NULL);
CREATE INDEX ix_idempotency_keys_created_at ON idempotency_keys (created_at);
CREATE INDEX ix_tries_until ON tries (until);
CREATE INDEX ix_accounts_customer ON accounts (gateway_customer) WHERE gateway_customer IS NOT NULL;
CREATE INDEX ix_accounts_due ON accounts (tenant_id, next_due) WHERE next_due IS NOT NULL;
CREATE INDEX ix_accounts_parent ON accounts (parent_id) WHERE parent_id IS NOT NULL;
CREATE INDEX ix_accounts_parked ON accounts (tenant_id, parked) WHERE parked IS NOT NULL;
CREATE INDEX ix_accounts_payer ON accounts (payer_id) WHERE payer_id IS NOT NULL;
CREATE INDEX ix_accounts_tenant_id_email ON accounts (tenant_id, email);
CREATE INDEX ix_accounts_tenant_id_id ON accounts (tenant_id, id);
CREATE INDEX ix_accounts_to_charge ON accounts (tenant_id, next_charge) WHERE next_charge IS NOT NULL;
CREATE INDEX ix_api_keys_tenant_id ON api_keys (tenant_id);
CREATE INDEX ix_job_runs_tenant_id_id ON job_runs (tenant_id, id);
CREATE INDEX ix_tokens_expires_at ON tokens (expires_at);
CREATE INDEX ix_tokens_subject ON tokens (subject);
CREATE INDEX ix_blocks_account_id ON blocks (account_id);
CREATE INDEX ix_bundles_account_id ON bundles (account_id);
CREATE INDEX ix_cards_expiry_year_expiry_month ON cards (expiry_year, expiry_month);
CREATE INDEX ix_cards_reference ON cards (reference);
CREATE INDEX ix_custom_fields_account_id ON custom_fields (account_id);
CREATE INDEX ix_events_account_id ON events (account_id);
CREATE INDEX ix_events_outbox ON events (tenant_id, id) WHERE NOT dispatched;
CREATE INDEX ix_events_tenant_id_id ON events (tenant_id, id);
CREATE INDEX ix_invoices_account_id_live_until ON invoices (account_id, live_until);
CREATE INDEX ix_invoices_declined ON invoices (tenant_id, declines) WHERE balance > 0 AND declines > 0;
CREATE INDEX ix_invoices_drafts ON invoices (tenant_id, status) WHERE status = 'DRAFT';
CREATE INDEX ix_invoices_tenant_id_dated_id ON invoices (tenant_id, dated, id);
CREATE INDEX ix_invoices_unpaid ON invoices (tenant_id, due_on) WHERE balance > 0;
CREATE INDEX ix_letters_account_id ON letters (account_id);
CREATE INDEX ix_letters_due ON letters (tenant_id, next_try) WHERE next_try IS NOT NULL;
CREATE INDEX ix_letters_tenant_id_id ON letters (tenant_id, id);
CREATE INDEX ix_pending_orders_offer_code ON pending_orders (offer_code);
CREATE INDEX ix_search_words_tenant_id_word_account_id ON search_words (tenant_id, word, account_id);
CREATE INDEX ix_spend_limits_check_at ON spend_limits (check_at);
CREATE INDEX ix_tags_account_id ON tags (account_id);
CREATE INDEX ix_tags_tenant_id_definition_id ON tags (tenant_id, definition_id);
CREATE INDEX ix_credit_notes_account_id ON credit_notes (account_id);
CREATE INDEX ix_credit_notes_invoice_id ON credit_notes (invoice_id);
CREATE INDEX ix_payments_account_id ON payments (account_id);
CREATE INDEX ix_payments_invoice_id ON payments (invoice_id);
CREATE INDEX ix_payments_tenant_id_id ON payments (tenant_id, id);
CREATE INDEX ix_subscriptions_tenant_id_id ON subscriptions (tenant_id, id);
CREATE INDEX ix_webhook_deliveries_due ON webhook_deliveries (endpoint_id, next_try) WHERE next_try IS NOT NULL;
CREATE INDEX ix_orders_account_id ON orders (account_id);
CREATE INDEX ix_shifts_account_id ON shifts (account_id);
CREATE INDEX ix_shifts_tenant_id_day ON shifts (tenant_id, day);
CREATE INDEX ix_subscription_events_account_id ON subscription_events (account_id);
CREATE INDEX ix_transactions_reference ON transactions (reference) WHERE reference IS NOT NULL;
CREATE INDEX ix_transactions_tenant_id_at ON transactions (tenant_id, at);
CREATE INDEX ix_transactions_trouble ON transactions (tenant_id, status, day) WHERE status <> 'SUCCESS';
CREATE INDEX ix_usage_records_stray ON usage_records (subscription_id) WHERE stray IS NOT NULL;
CREATE INDEX ix_usage_records_subscription_id_unit_at ON usage_records (subscription_id, unit, at);
COMMIT;
