-- {"secret_key": "m49LSPSnh7KlBIu-1Es9M8FLdt7uQcqMNK5SlhAbq3WSs-H3IAyMHubNtJlYk39L", "webhook_secret": "whsec_a3y8G4LecyBxGH1BRoepvQ7ul3XsgfJ0EQAqU6x+94o=", "onward": "2027-06-03", "totals": {"ada": [["24.00", "30.00", "48.00"], ["60.00"]], "ben": [["10.00", "28.00", "-5.00"], ["16.00"]], "cy": [["30.00", "36.00"], ["30.00"]], "dee": [["20.00", "0.00", "20.30"], ["20.00"]], "pat": [["20.00", "20.00"], ["20.00"]], "kit": [["20.00", "20.00"], ["20.00"]]}}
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
INSERT INTO "accounts" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4d17-7357-a003-ae6bd9f23950','ada','2027-04-01 00:00:00.000000',NULL,NULL,'Ada','ada@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'GB',NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_936e1ad8770e379d02746849','01a2a78b-4d4e-7e44-a9c2-da6fef9fc2c4','USABLE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,3,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','ben','2027-04-01 00:00:00.000000',NULL,NULL,'Ben','ben@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_d27f2d0d18b96c106f819de7','01a2a78b-4d9c-736f-acac-143da498c9c1','USABLE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,3,500,0,-500,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4db0-7083-a604-b8912bb09f48','cy','2027-04-01 00:00:00.000000',NULL,NULL,'Cy','cy@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_f94187490c2f511731083818','01a2a78b-4dc6-7dee-a4aa-9cec8b656e3b','USABLE',NULL,'2027-05-01 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,2,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','dee','2027-04-01 00:00:00.000000',NULL,NULL,'Dee','dee@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_ee2731ceba0bc641c6564dac','01a2a78b-4def-77da-af5e-40b8312fb8da','USABLE',NULL,'2027-05-01 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,3,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4dff-7157-abfd-608c0e6404f8','pat','2027-04-01 00:00:00.000000',NULL,NULL,'Pat','pat@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',0,0,0,NULL,NULL,'cus_6efae9389ce44744dc8a1aa6','01a2a78b-4e14-73ba-aba4-676f5c621a55','USABLE',NULL,'2027-05-10 00:00:00.000000','0001-01-01',NULL,NULL,NULL,2,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','kit','2027-04-01 00:00:00.000000',NULL,NULL,'Kit','kit@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,'01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-4dff-7157-abfd-608c0e6404f8',NULL,NULL,'NONE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,2,0,0,0,NULL,NULL,NULL);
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
INSERT INTO "api_keys" VALUES('01a2a78b-4cd0-79e2-ab5c-89487a47fdc0','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','bob','db342e4e9bc969621f7a53a04358e1dc$bbe77a6eed8c14cd94fb8fae1c2e74e843910636f95d2410953d537aeb741f7f','','owner','2026-12-24 10:14:13.968548');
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
INSERT INTO "bundles" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4e49-7f9e-ab8e-252073c66ef5','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7f9e-ab8e-252073c66ef5','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4ea9-7285-ad40-78a942122279','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4ea9-7285-ad40-78a942122279','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4ef0-7ea3-a89d-24a6b3e561be','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4ef0-7ea3-a89d-24a6b3e561be','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4f00-75b2-a3e7-3c6b91ef7f0c','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4f00-75b2-a3e7-3c6b91ef7f0c','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4f40-7afc-af73-55e423fc5d37','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-4f40-7afc-af73-55e423fc5d37','2027-04-01 00:00:00.000000');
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
INSERT INTO "cards" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4d4e-7e44-a9c2-da6fef9fc2c4','01a2a78b-4d17-7357-a003-ae6bd9f23950','pm_288c7200c37f3790ccf1019d','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4d9c-736f-acac-143da498c9c1','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','pm_d61aeba7dd699bc346a45f3a','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4dc6-7dee-a4aa-9cec8b656e3b','01a2a78b-4db0-7083-a604-b8912bb09f48','pm_bd8aa32503fae9e547c9e625','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4def-77da-af5e-40b8312fb8da','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','pm_96df6397e28fc875682a368d','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4e14-73ba-aba4-676f5c621a55','01a2a78b-4dff-7157-abfd-608c0e6404f8','pm_2c8588604b52f09f77d5d110','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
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
INSERT INTO "catalog_versions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4d0b-7a9a-aef5-8ed735c15eec','2020-01-01 00:00:00.000000','<?xml version="1.0" encoding="UTF-8"?>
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
INSERT INTO "counters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','INVOICE',13);
INSERT INTO "counters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','CREDIT_NOTE',2);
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
INSERT INTO "credit_notes" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5238-7b46-abe4-c1754d7a9a3d','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-5110-7178-a839-aa46a118b1c0','CN-0001',1,'2027-05-10',-1200,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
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
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',1,'tenant.created',NULL,'01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','2026-12-24 10:14:13.957231','job',NULL,'{"key":"bob","sandbox":true}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',2,'staff.added',NULL,'01a2a78b-4ccc-7951-a9aa-83d387ea742e','2026-12-24 10:14:13.965539','job',NULL,'{"email":"admin","role":"operator"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',3,'api_key.added',NULL,'01a2a78b-4cd0-79e2-ab5c-89487a47fdc0','2026-12-24 10:14:13.969010','job',NULL,'{"key":"bob","role":"owner"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',4,'clock.moved',NULL,'01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"now":"2026-12-24T10:14:13.971742Z"},"after":{"now":"2027-04-01T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',5,'webhook.added',NULL,'01a2a78b-4cfe-7dca-a472-c027fbd8a011','2027-04-01 00:00:00.000000','job',NULL,'{"after":{"url":"http://127.0.0.1:38903","description":"","types":["invoice.pending","payment.refunded"]}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',6,'catalog.published',NULL,'01a2a78b-4d0b-7a9a-aef5-8ed735c15eec','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2020-01-01T00:00:00Z"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',7,'settings.changed',NULL,'01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"tax_rules":[]},"after":{"tax_rules":[{"name":"VAT","percent":"20","country":"GB","region":null,"since":"0001-01-01"}]}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',8,'account.created','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4d17-7357-a003-ae6bd9f23950','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Ada","external_key":"ada"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',9,'card.added','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4d4e-7e44-a9c2-da6fef9fc2c4','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',10,'card.default_changed','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4d4e-7e44-a9c2-da6fef9fc2c4','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a78b-4d4e-7e44-a9c2-da6fef9fc2c4"}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',11,'account.created','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Ben","external_key":"ben"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',12,'card.added','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4d9c-736f-acac-143da498c9c1','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',13,'card.default_changed','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4d9c-736f-acac-143da498c9c1','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a78b-4d9c-736f-acac-143da498c9c1"}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',14,'account.created','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4db0-7083-a604-b8912bb09f48','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Cy","external_key":"cy"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',15,'card.added','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4dc6-7dee-a4aa-9cec8b656e3b','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',16,'card.default_changed','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4dc6-7dee-a4aa-9cec8b656e3b','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a78b-4dc6-7dee-a4aa-9cec8b656e3b"}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',17,'account.created','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Dee","external_key":"dee"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',18,'card.added','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4def-77da-af5e-40b8312fb8da','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',19,'card.default_changed','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4def-77da-af5e-40b8312fb8da','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a78b-4def-77da-af5e-40b8312fb8da"}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',20,'account.created','01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-4dff-7157-abfd-608c0e6404f8','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Pat","external_key":"pat"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',21,'card.added','01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-4e14-73ba-aba4-676f5c621a55','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',22,'card.default_changed','01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-4e14-73ba-aba4-676f5c621a55','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a78b-4e14-73ba-aba4-676f5c621a55"}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',23,'account.created','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Kit","external_key":"kit"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',24,'account.changed','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"parent_id":null,"payer_id":null},"after":{"parent_id":"01a2a78b-4dff-7157-abfd-608c0e6404f8","payer_id":"01a2a78b-4dff-7157-abfd-608c0e6404f8"}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',25,'subscription.created','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7470-a91f-3f787e826b63','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',26,'entitlement.changed','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7470-a91f-3f787e826b63','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',27,'invoice.issued','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7e3a-ab86-5caf08c596cb','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0001","currency":"USD","total":"24.00","balance":"24.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',28,'subscription.ordered','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7470-a91f-3f787e826b63','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',29,'invoice.paid','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7e3a-ab86-5caf08c596cb','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0001","currency":"USD","total":"24.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',30,'payment.succeeded','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e6e-7483-a4c4-1d148a0e61e8','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a78b-4e76-771b-a71f-b42eb9642e6b","invoice_id":"01a2a78b-4e49-7e3a-ab86-5caf08c596cb","amount":"24.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',31,'subscription.created','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4ea9-752e-a452-53c350a75e19','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"metered","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',32,'entitlement.changed','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4ea9-752e-a452-53c350a75e19','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"metered","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',33,'invoice.issued','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4ea9-794b-a496-eddbf668ee75','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0002","currency":"USD","total":"10.00","balance":"10.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',34,'subscription.ordered','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4ea9-752e-a452-53c350a75e19','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"metered","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',35,'invoice.paid','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4ea9-794b-a496-eddbf668ee75','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0002","currency":"USD","total":"10.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',36,'payment.succeeded','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4ebd-7fec-a778-1c49a17252d6','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a78b-4ec0-7556-afbc-0831f9120e3c","invoice_id":"01a2a78b-4ea9-794b-a496-eddbf668ee75","amount":"10.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',37,'subscription.created','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4ef0-7621-a5c2-6ad6106548fb','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"reviewed","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',38,'entitlement.changed','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4ef0-7621-a5c2-6ad6106548fb','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"reviewed","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',39,'invoice.pending','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4ef0-7e33-a859-195049a3e209','2027-04-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"30.00","balance":"0.00","reason":"REVIEW"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',40,'subscription.ordered','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4ef0-7621-a5c2-6ad6106548fb','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"reviewed","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',41,'subscription.created','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4f00-7630-a125-ddcdd5e64e77','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',42,'entitlement.changed','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4f00-7630-a125-ddcdd5e64e77','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',43,'invoice.issued','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4f00-7ef6-a556-dc5bad7dc85b','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0003","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',44,'subscription.ordered','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4f00-7630-a125-ddcdd5e64e77','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',45,'invoice.paid','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4f00-7ef6-a556-dc5bad7dc85b','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0003","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',46,'payment.succeeded','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4f11-7301-a949-9814080ba370','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a78b-4f14-73dc-af9e-cc53eeae5a92","invoice_id":"01a2a78b-4f00-7ef6-a556-dc5bad7dc85b","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',47,'invoice.pending','01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-4f40-7843-aded-5316833004a8','2027-04-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"20.00","balance":"0.00","reason":"CHILDREN"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',48,'subscription.created','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-4f40-7b8b-af50-ae727f7375e7','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',49,'entitlement.changed','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-4f40-7b8b-af50-ae727f7375e7','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',50,'invoice.issued','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-4f40-7ac8-a501-03494dc2e48c','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0004","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',51,'subscription.ordered','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-4f40-7b8b-af50-ae727f7375e7','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',52,'invoice.issued','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4ef0-7e33-a859-195049a3e209','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0005","currency":"USD","total":"30.00","balance":"30.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',53,'invoice.paid','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4ef0-7e33-a859-195049a3e209','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0005","currency":"USD","total":"30.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',54,'payment.succeeded','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-5014-74a2-a91d-e25d9e7ba4d4','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a78b-5017-73b2-a58e-47029f140d7c","invoice_id":"01a2a78b-4ef0-7e33-a859-195049a3e209","amount":"30.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',55,'clock.moved',NULL,'01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','2027-04-16 00:00:00.000000','job',NULL,'{"before":{"now":"2027-04-01T00:00:00Z"},"after":{"now":"2027-04-16T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',56,'invoice.issued','01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-4f40-7843-aded-5316833004a8','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0006","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',57,'invoice.paid','01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-4f40-7843-aded-5316833004a8','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0006","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',58,'invoice.paid','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-4f40-7ac8-a501-03494dc2e48c','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0004","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',59,'payment.succeeded','01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-506d-759d-aca7-fa9975b93a1d','2027-04-16 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a78b-506f-7b73-a2d5-d429dedc9a81","invoice_id":"01a2a78b-4f40-7843-aded-5316833004a8","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',60,'subscription.changed','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7470-a91f-3f787e826b63','2027-04-16 00:00:00.000000','job',NULL,'{"before":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1},"after":{"state":"ACTIVE","plan":"team","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',61,'invoice.issued','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-50a2-787c-ae6b-e998b18bc79e','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0007","currency":"USD","total":"30.00","balance":"30.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',62,'subscription.change_requested','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7470-a91f-3f787e826b63','2027-04-16 00:00:00.000000','job',NULL,'{"effective":"2027-04-16T00:00:00Z","before":{"plan":"basic","quantity":1},"after":{"plan":"team","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',63,'invoice.paid','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-50a2-787c-ae6b-e998b18bc79e','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0007","currency":"USD","total":"30.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',64,'payment.succeeded','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-50b3-7f39-aafb-f59ad659b398','2027-04-16 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a78b-50b5-795d-ab99-9bcefc0af18f","invoice_id":"01a2a78b-50a2-787c-ae6b-e998b18bc79e","amount":"30.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',65,'invoice.issued','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-50fa-748a-a53d-3eb57486b611','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0008","currency":"USD","total":"0.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',66,'clock.moved',NULL,'01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','2027-05-01 00:00:00.000000','job',NULL,'{"before":{"now":"2027-04-16T00:00:00Z"},"after":{"now":"2027-05-01T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',67,'invoice.issued','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-5110-7178-a839-aa46a118b1c0','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0009","currency":"USD","total":"60.00","balance":"60.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',68,'invoice.issued','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-5110-75fc-a7cb-c93e729cae6e','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0010","currency":"USD","total":"28.00","balance":"28.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',69,'invoice.pending','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-5110-798a-a400-c7a95a0b478d','2027-05-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"36.00","balance":"0.00","reason":"REVIEW"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',70,'invoice.issued','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-5110-7f0b-a5a1-83a209c17ad0','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0011","currency":"USD","total":"20.30","balance":"20.30"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',71,'invoice.pending','01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-5110-7550-a160-d631af9d5164','2027-05-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"20.00","balance":"0.00","reason":"CHILDREN"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',72,'invoice.issued','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-5110-73a5-a878-0068f647b858','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0012","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',73,'invoice.paid','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-5110-7178-a839-aa46a118b1c0','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0009","currency":"USD","total":"60.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',74,'payment.succeeded','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-5124-7095-a757-27e4640bf753','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a78b-5126-7fa4-a67f-8c727c1c0f9f","invoice_id":"01a2a78b-5110-7178-a839-aa46a118b1c0","amount":"60.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',75,'invoice.paid','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-5110-75fc-a7cb-c93e729cae6e','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0010","currency":"USD","total":"28.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',76,'payment.succeeded','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-5152-77c8-aca4-c0b4dd7f457c','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a78b-5154-78a9-a0ad-dcaccf39527d","invoice_id":"01a2a78b-5110-75fc-a7cb-c93e729cae6e","amount":"28.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',77,'invoice.paid','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-5110-7f0b-a5a1-83a209c17ad0','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0011","currency":"USD","total":"20.30","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',78,'payment.succeeded','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-5181-7512-ab69-4d4d8cc7baa6','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a78b-5183-7499-af96-7367609b3615","invoice_id":"01a2a78b-5110-7f0b-a5a1-83a209c17ad0","amount":"20.30","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',79,'clock.moved',NULL,'01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','2027-05-10 00:00:00.000000','job',NULL,'{"before":{"now":"2027-05-01T00:00:00Z"},"after":{"now":"2027-05-10T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',80,'invoice.issued','01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-5110-7550-a160-d631af9d5164','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0013","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',81,'invoice.paid','01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-5110-7550-a160-d631af9d5164','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0013","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',82,'invoice.paid','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-5110-73a5-a878-0068f647b858','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0012","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',83,'payment.succeeded','01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-51db-7bf1-a880-b63856937b82','2027-05-10 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a78b-51de-78f1-abbd-49e63f58ba0f","invoice_id":"01a2a78b-5110-7550-a160-d631af9d5164","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',84,'invoice.adjusted','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-5110-7178-a839-aa46a118b1c0','2027-05-10 00:00:00.000000','job',NULL,'{"credit_note_id":"01a2a78b-5238-7b46-abe4-c1754d7a9a3d","currency":"USD","amount":"12.00","number":"CN-0001"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',85,'payment.refunded','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-5124-7095-a757-27e4640bf753','2027-05-10 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a78b-5221-701e-ab7c-e0753958274c","invoice_id":"01a2a78b-5110-7178-a839-aa46a118b1c0","amount":"12.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',86,'invoice.issued','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-524b-7786-a18b-f76d566e6655','2027-05-10 00:00:00.000000','job',NULL,'{"number":"CN-0002","currency":"USD","total":"-5.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',87,'clock.moved',NULL,'01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','2027-05-10 12:00:00.000000','job',NULL,'{"before":{"now":"2027-05-10T00:00:00Z"},"after":{"now":"2027-05-10T12:00:00Z"}}',1);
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
INSERT INTO "figures" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','USD','customers','billed','2027-04-01',13400);
INSERT INTO "figures" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','USD','customers','new','2027-04-01',10000);
INSERT INTO "figures" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','USD','customers','owed','2027-04-01',0);
INSERT INTO "figures" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','USD','customers','subscribers','0001-01-01',5);
INSERT INTO "figures" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','USD','customers','collected','2027-04-01',13400);
INSERT INTO "figures" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','USD','customers','owed','2027-04-16',0);
INSERT INTO "figures" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','USD','customers','expansion','2027-04-01',3000);
INSERT INTO "figures" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','USD','customers','billed','2027-05-01',11130);
INSERT INTO "figures" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','USD','customers','owed','2027-05-01',0);
INSERT INTO "figures" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','USD','customers','collected','2027-05-01',11630);
INSERT INTO "figures" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','USD','customers','owed','2027-05-10',0);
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
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4e49-7e3a-ab86-5caf08c596cb','01a2a78b-4d17-7357-a003-ae6bd9f23950',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0001','2027-04-01','2027-04-01',NULL,NULL,1,2400,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',2400,0,'2027-04-30',NULL,'INVOICE',1,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4ea9-794b-a496-eddbf668ee75','01a2a78b-4d82-780f-ad4d-203cf6c3ec32',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0002','2027-04-01','2027-04-01',NULL,NULL,1,1000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',1000,0,'2027-04-30',NULL,'INVOICE',2,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4ef0-7e33-a859-195049a3e209','01a2a78b-4db0-7083-a604-b8912bb09f48',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0005','2027-04-01','2027-04-01',NULL,NULL,1,3000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',3000,0,'2027-04-30',NULL,'INVOICE',5,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Cy","email":"cy@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4f00-7ef6-a556-dc5bad7dc85b','01a2a78b-4dd9-78e3-a10b-31b05f0918c3',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0003','2027-04-01','2027-04-01',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',2000,0,'2027-04-30',NULL,'INVOICE',3,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4f40-7843-aded-5316833004a8','01a2a78b-4dff-7157-abfd-608c0e6404f8',1,'USD','2027-04-01','2027-04-01','COMMITTED','SUMMARY','INV-0006','2027-04-16','2027-04-16',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-01',2000,0,NULL,NULL,'INVOICE',6,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Pat","email":"pat@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4f40-7ac8-a501-03494dc2e48c','01a2a78b-4e29-71bf-a4bf-f08e0f74f142',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0004','2027-04-01','2027-04-01',NULL,NULL,1,0,0,NULL,0,0,0,'01a2a78b-4f40-7843-aded-5316833004a8','PAID',2000,'2027-04-30',2000,0,'2027-04-30',NULL,'INVOICE',4,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Kit","email":"kit@example.com"},"locale":"en_US","zone":"UTC","payer":"Pat"}');
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-50a2-787c-ae6b-e998b18bc79e','01a2a78b-4d17-7357-a003-ae6bd9f23950',2,'USD','2027-04-16','2027-04-16','COMMITTED','REGULAR','INV-0007','2027-04-16','2027-04-16',NULL,NULL,1,3000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',3000,0,'2027-04-30','2027-04-30','INVOICE',7,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-50fa-748a-a53d-3eb57486b611','01a2a78b-4dd9-78e3-a10b-31b05f0918c3',2,'USD','2027-04-16','2027-04-16','COMMITTED','REGULAR','INV-0008','2027-04-16','2027-04-16',NULL,NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-04-16',0,0,NULL,NULL,'INVOICE',8,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5110-7178-a839-aa46a118b1c0','01a2a78b-4d17-7357-a003-ae6bd9f23950',3,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0009','2027-05-01','2027-05-01',NULL,NULL,1,4800,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',4800,0,'2027-05-31','2027-05-31','INVOICE',9,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5110-75fc-a7cb-c93e729cae6e','01a2a78b-4d82-780f-ad4d-203cf6c3ec32',2,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0010','2027-05-01','2027-05-01',NULL,NULL,1,2800,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',2800,0,'2027-05-31','2027-04-30','INVOICE',10,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5110-798a-a400-c7a95a0b478d','01a2a78b-4db0-7083-a604-b8912bb09f48',2,'USD','2027-05-01','2027-05-01','DRAFT','REGULAR',NULL,NULL,NULL,'REVIEW',NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',3600,0,'9999-12-31','9999-12-31',NULL,NULL,NULL);
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5110-7f0b-a5a1-83a209c17ad0','01a2a78b-4dd9-78e3-a10b-31b05f0918c3',3,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0011','2027-05-01','2027-05-01',NULL,NULL,1,2030,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',2030,0,'2027-05-31',NULL,'INVOICE',11,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5110-7550-a160-d631af9d5164','01a2a78b-4dff-7157-abfd-608c0e6404f8',2,'USD','2027-05-01','2027-05-01','COMMITTED','SUMMARY','INV-0013','2027-05-10','2027-05-10',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-05-01',2000,0,NULL,NULL,'INVOICE',13,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Pat","email":"pat@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5110-73a5-a878-0068f647b858','01a2a78b-4e29-71bf-a4bf-f08e0f74f142',2,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0012','2027-05-01','2027-05-01',NULL,NULL,1,0,0,NULL,0,0,0,'01a2a78b-5110-7550-a160-d631af9d5164','PAID',2000,'2027-05-31',2000,0,'2027-05-31',NULL,'INVOICE',12,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Kit","email":"kit@example.com"},"locale":"en_US","zone":"UTC","payer":"Pat"}');
INSERT INTO "invoices" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-524b-7786-a18b-f76d566e6655','01a2a78b-4d82-780f-ad4d-203cf6c3ec32',3,'USD','2027-05-10','2027-05-10','COMMITTED','REGULAR','CN-0002','2027-05-10','2027-05-10',NULL,NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-05-10',-500,0,NULL,NULL,'CREDIT_NOTE',2,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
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
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',1,'event:27','invoice','01a2a78b-4d17-7357-a003-ae6bd9f23950','ada@example.com',NULL,'Invoice INV-0001 from Reelhouse','{"paragraphs":["Your invoice for $24.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-4e49-7e3a-ab86-5caf08c596cb","facts":[["Invoice","INV-0001"],["Date","Apr 1, 2027"],["Total","$24.00"]],"invoice_id":"01a2a78b-4e49-7e3a-ab86-5caf08c596cb"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',2,'event:30','receipt','01a2a78b-4d17-7357-a003-ae6bd9f23950','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $24.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-4e49-7e3a-ab86-5caf08c596cb","facts":[["Amount","$24.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0001"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',3,'event:33','invoice','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','ben@example.com',NULL,'Invoice INV-0002 from Reelhouse','{"paragraphs":["Your invoice for $10.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-4ea9-794b-a496-eddbf668ee75","facts":[["Invoice","INV-0002"],["Date","Apr 1, 2027"],["Total","$10.00"]],"invoice_id":"01a2a78b-4ea9-794b-a496-eddbf668ee75"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',4,'event:36','receipt','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','ben@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $10.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-4ea9-794b-a496-eddbf668ee75","facts":[["Amount","$10.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0002"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',5,'event:43','invoice','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','dee@example.com',NULL,'Invoice INV-0003 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-4f00-7ef6-a556-dc5bad7dc85b","facts":[["Invoice","INV-0003"],["Date","Apr 1, 2027"],["Total","$20.00"]],"invoice_id":"01a2a78b-4f00-7ef6-a556-dc5bad7dc85b"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',6,'event:46','receipt','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','dee@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-4f00-7ef6-a556-dc5bad7dc85b","facts":[["Amount","$20.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0003"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',7,'event:52','invoice','01a2a78b-4db0-7083-a604-b8912bb09f48','cy@example.com',NULL,'Invoice INV-0005 from Reelhouse','{"paragraphs":["Your invoice for $30.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-4ef0-7e33-a859-195049a3e209","facts":[["Invoice","INV-0005"],["Date","Apr 1, 2027"],["Total","$30.00"]],"invoice_id":"01a2a78b-4ef0-7e33-a859-195049a3e209"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',8,'event:54','receipt','01a2a78b-4db0-7083-a604-b8912bb09f48','cy@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $30.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-4ef0-7e33-a859-195049a3e209","facts":[["Amount","$30.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0005"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',9,'event:56','invoice','01a2a78b-4dff-7157-abfd-608c0e6404f8','pat@example.com',NULL,'Invoice INV-0006 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-4f40-7843-aded-5316833004a8","facts":[["Invoice","INV-0006"],["Date","Apr 16, 2027"],["Total","$20.00"]],"invoice_id":"01a2a78b-4f40-7843-aded-5316833004a8"}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',10,'event:59','receipt','01a2a78b-4dff-7157-abfd-608c0e6404f8','pat@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-4f40-7843-aded-5316833004a8","facts":[["Amount","$20.00"],["Date","Apr 16, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0006"]]}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',11,'event:61','invoice','01a2a78b-4d17-7357-a003-ae6bd9f23950','ada@example.com',NULL,'Invoice INV-0007 from Reelhouse','{"paragraphs":["Your invoice for $30.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-50a2-787c-ae6b-e998b18bc79e","facts":[["Invoice","INV-0007"],["Date","Apr 16, 2027"],["Total","$30.00"]],"invoice_id":"01a2a78b-50a2-787c-ae6b-e998b18bc79e"}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',12,'event:64','receipt','01a2a78b-4d17-7357-a003-ae6bd9f23950','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $30.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-50a2-787c-ae6b-e998b18bc79e","facts":[["Amount","$30.00"],["Date","Apr 16, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0007"]]}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',13,'event:67','invoice','01a2a78b-4d17-7357-a003-ae6bd9f23950','ada@example.com',NULL,'Invoice INV-0009 from Reelhouse','{"paragraphs":["Your invoice for $60.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-5110-7178-a839-aa46a118b1c0","facts":[["Invoice","INV-0009"],["Date","May 1, 2027"],["Total","$60.00"]],"invoice_id":"01a2a78b-5110-7178-a839-aa46a118b1c0"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',14,'event:68','invoice','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','ben@example.com',NULL,'Invoice INV-0010 from Reelhouse','{"paragraphs":["Your invoice for $28.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-5110-75fc-a7cb-c93e729cae6e","facts":[["Invoice","INV-0010"],["Date","May 1, 2027"],["Total","$28.00"]],"invoice_id":"01a2a78b-5110-75fc-a7cb-c93e729cae6e"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',15,'event:70','invoice','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','dee@example.com',NULL,'Invoice INV-0011 from Reelhouse','{"paragraphs":["Your invoice for $20.30 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-5110-7f0b-a5a1-83a209c17ad0","facts":[["Invoice","INV-0011"],["Date","May 1, 2027"],["Total","$20.30"]],"invoice_id":"01a2a78b-5110-7f0b-a5a1-83a209c17ad0"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',16,'event:74','receipt','01a2a78b-4d17-7357-a003-ae6bd9f23950','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $60.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-5110-7178-a839-aa46a118b1c0","facts":[["Amount","$60.00"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0009"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',17,'event:76','receipt','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','ben@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $28.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-5110-75fc-a7cb-c93e729cae6e","facts":[["Amount","$28.00"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0010"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',18,'event:78','receipt','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','dee@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.30."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-5110-7f0b-a5a1-83a209c17ad0","facts":[["Amount","$20.30"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0011"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',19,'event:80','invoice','01a2a78b-4dff-7157-abfd-608c0e6404f8','pat@example.com',NULL,'Invoice INV-0013 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-5110-7550-a160-d631af9d5164","facts":[["Invoice","INV-0013"],["Date","May 10, 2027"],["Total","$20.00"]],"invoice_id":"01a2a78b-5110-7550-a160-d631af9d5164"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',20,'event:83','receipt','01a2a78b-4dff-7157-abfd-608c0e6404f8','pat@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-5110-7550-a160-d631af9d5164","facts":[["Amount","$20.00"],["Date","May 10, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0013"]]}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',21,'event:84','invoice','01a2a78b-4d17-7357-a003-ae6bd9f23950','ada@example.com',NULL,'Credit note CN-0001 from Reelhouse','{"paragraphs":["We have taken $12.00 off invoice INV-0009. The credit note is attached."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-5110-7178-a839-aa46a118b1c0","credit_note_id":"01a2a78b-5238-7b46-abe4-c1754d7a9a3d"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',22,'event:85','receipt','01a2a78b-4d17-7357-a003-ae6bd9f23950','ada@example.com',NULL,'Your refund from Reelhouse','{"paragraphs":["We have refunded $12.00. It can take up to ten working days to reach you."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a78b-5110-7178-a839-aa46a118b1c0","facts":[["Amount","$12.00"],["Date","May 10, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0009"]]}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',23,'event:86','invoice','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','ben@example.com',NULL,'Credit note CN-0002 from Reelhouse','{"paragraphs":["We have added $5.00 to your account credit. It goes towards your invoices by itself."],"button":"View credit note","url":"http://127.0.0.1:8080/invoices/01a2a78b-524b-7786-a18b-f76d566e6655","invoice_id":"01a2a78b-524b-7786-a18b-f76d566e6655"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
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
INSERT INTO "lines" VALUES('01a2a78b-4e49-7e3a-ab86-5caf08c596cb',0,'01a2a78b-4e49-75eb-ab9b-b2cdcd124d10','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2a78b-4e49-7470-a91f-3f787e826b63','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-4e49-7e3a-ab86-5caf08c596cb',1,'01a2a78b-4e49-7182-ad97-cfb1221510ef','TAX',400,'VAT 20%','2027-04-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"20.00","tax":"4.00","returned":{}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-4ea9-794b-a496-eddbf668ee75',0,'01a2a78b-4ea9-7ee0-a78d-31ab9b58960b','RECURRING',1000,'Metered','2027-04-01','2027-05-01','01a2a78b-4ea9-752e-a452-53c350a75e19','metered','metered-evergreen',NULL,'10','1','Share {"base":"10","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-4ef0-7e33-a859-195049a3e209',0,'01a2a78b-4ef0-7415-a2fa-738a36084545','RECURRING',3000,'Reviewed','2027-04-01','2027-05-01','01a2a78b-4ef0-7621-a5c2-6ad6106548fb','reviewed','reviewed-evergreen',NULL,'30','1','Share {"base":"30","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-4f00-7ef6-a556-dc5bad7dc85b',0,'01a2a78b-4f00-7cbf-ac35-3da1f2e18325','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2a78b-4f00-7630-a125-ddcdd5e64e77','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-4f40-7843-aded-5316833004a8',0,'01a2a78b-4f40-73de-af87-b2af834f1d8d','PARENT_SUMMARY',2000,'Kit','2027-04-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'01a2a78b-4e29-71bf-a4bf-f08e0f74f142',NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-4f40-7ac8-a501-03494dc2e48c',0,'01a2a78b-4f40-7ff6-a756-e46127810f73','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2a78b-4f40-7b8b-af50-ae727f7375e7','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-50a2-787c-ae6b-e998b18bc79e',0,'01a2a78b-50a2-7435-ab08-d9f69289550a','FIXED',1000,'Team','2027-04-16',NULL,'01a2a78b-4e49-7470-a91f-3f787e826b63','team','team-evergreen',NULL,'10','1','Entry {"entered":"2027-04-16"}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-50a2-787c-ae6b-e998b18bc79e',1,'01a2a78b-50a2-78c2-ac71-aa654f9aa786','RECURRING',2500,'Team','2027-04-16','2027-05-01','01a2a78b-4e49-7470-a91f-3f787e826b63','team','team-evergreen',NULL,'50','1','Share {"base":"50","days":15,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":["CHANGE","IMMEDIATE"],"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-50a2-787c-ae6b-e998b18bc79e',2,'01a2a78b-50a2-71a0-a4e8-51ec8a62a3bc','REPAIR_ADJ',-1000,'Basic','2027-04-16','2027-05-01','01a2a78b-4e49-7470-a91f-3f787e826b63','basic','basic-evergreen',NULL,NULL,NULL,'Share {"base":"20.00","days":15,"of_days":30,"period":null,"in_arrear":false,"reason":["CHANGE","IMMEDIATE"],"capped":false}','01a2a78b-4e49-75eb-ab9b-b2cdcd124d10',NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-50a2-787c-ae6b-e998b18bc79e',3,'01a2a78b-50a2-762b-a741-7373819652b8','TAX',500,'VAT 20%','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"25.00","tax":"5.00","returned":{"01a2a78b-4e49-7e3a-ab86-5caf08c596cb":"-2.00"}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-50fa-748a-a53d-3eb57486b611',0,'01a2a78b-50fa-7b56-af0a-387a41caf152','EXTERNAL_CHARGE',30,'Charge','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-50fa-748a-a53d-3eb57486b611',1,'01a2a78b-50fa-7792-a4cc-a40318be7435','CARRIED',-30,'Carried to the next invoice','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-5110-7178-a839-aa46a118b1c0',0,'01a2a78b-5110-7a66-a222-7a4444c3c9a1','RECURRING',5000,'Team','2027-05-01','2027-06-01','01a2a78b-4e49-7470-a91f-3f787e826b63','team','team-evergreen',NULL,'50','1','Share {"base":"50","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-5110-7178-a839-aa46a118b1c0',1,'01a2a78b-5110-7862-a5ce-ba1ae0d01673','TAX',1000,'VAT 20%','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"50.00","tax":"10.00","returned":{}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-5110-7178-a839-aa46a118b1c0',2,'01a2a78b-5238-7d98-af0a-5cd0d6a39e2a','ITEM_ADJ',-1000,'Team','2027-05-10','2027-05-10','01a2a78b-4e49-7470-a91f-3f787e826b63','team','team-evergreen',NULL,NULL,NULL,NULL,'01a2a78b-5110-7a66-a222-7a4444c3c9a1',NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',1,'01a2a78b-5238-7b46-abe4-c1754d7a9a3d');
INSERT INTO "lines" VALUES('01a2a78b-5110-7178-a839-aa46a118b1c0',3,'01a2a78b-5238-703e-a985-b00991a1f3b0','TAX',-200,'VAT 20%','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"-10.00","tax":"-2.00","returned":{"01a2a78b-5110-7178-a839-aa46a118b1c0":"-2.00"}}',NULL,NULL,NULL,1,'01a2a78b-5238-7b46-abe4-c1754d7a9a3d');
INSERT INTO "lines" VALUES('01a2a78b-5110-73a5-a878-0068f647b858',0,'01a2a78b-5110-7391-a289-a60a99841a77','RECURRING',2000,'Basic','2027-05-01','2027-06-01','01a2a78b-4f40-7b8b-af50-ae727f7375e7','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-5110-7550-a160-d631af9d5164',0,'01a2a78b-5110-7538-ab91-9dbca87f9efa','PARENT_SUMMARY',2000,'Kit','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'01a2a78b-4e29-71bf-a4bf-f08e0f74f142',NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-5110-75fc-a7cb-c93e729cae6e',0,'01a2a78b-5110-7a94-a7b8-d965353552f7','RECURRING',1000,'Metered','2027-05-01','2027-06-01','01a2a78b-4ea9-752e-a452-53c350a75e19','metered','metered-evergreen',NULL,'10','1','Share {"base":"10","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-5110-75fc-a7cb-c93e729cae6e',1,'01a2a78b-5110-7d39-ae3b-27c46d460e09','USAGE',1800,'Videos','2027-04-01','2027-05-01','01a2a78b-4ea9-752e-a452-53c350a75e19','metered','metered-evergreen','metered-videos',NULL,NULL,'Metered {"type":"CONSUMABLE","policy":"ALL_TIERS","used":{"videos":"13"},"tiers":[{"tier":1,"unit":"videos","unit_title":"Videos","price":"2","size":"1","quantity":"5","invoiced":"0"},{"tier":2,"unit":"videos","unit_title":"Videos","price":"1","size":"1","quantity":"8","invoiced":"0"}],"cost":"18","invoiced":"0","earlier":null,"share":null,"detail":false,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-5110-798a-a400-c7a95a0b478d',0,'01a2a78b-5110-79a6-ae5b-caa0d5440615','RECURRING',3000,'Reviewed','2027-05-01','2027-06-01','01a2a78b-4ef0-7621-a5c2-6ad6106548fb','reviewed','reviewed-evergreen',NULL,'30','1','Share {"base":"30","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-5110-798a-a400-c7a95a0b478d',1,'01a2a78b-5110-7d32-abbd-9cf00fcdbf98','USAGE',600,'Reports','2027-04-01','2027-05-01','01a2a78b-4ef0-7621-a5c2-6ad6106548fb','reviewed','reviewed-evergreen','reviewed-reports',NULL,NULL,'Metered {"type":"CONSUMABLE","policy":"ALL_TIERS","used":{"reports":"2"},"tiers":[{"tier":1,"unit":"reports","unit_title":"Reports","price":"3","size":"1","quantity":"2","invoiced":"0"}],"cost":"6","invoiced":"0","earlier":null,"share":null,"detail":false,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-5110-7f0b-a5a1-83a209c17ad0',0,'01a2a78b-5110-7720-a0b2-3013ef8026d8','RECURRING',2000,'Basic','2027-05-01','2027-06-01','01a2a78b-4f00-7630-a125-ddcdd5e64e77','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-5110-7f0b-a5a1-83a209c17ad0',1,'01a2a78b-5110-7879-a0fc-9ef87a150bfc','CARRIED',30,'Carried from an earlier invoice','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-524b-7786-a18b-f76d566e6655',0,'01a2a78b-524b-7fa4-abeb-8bf4dda1c981','CREDIT_ADJ',-500,'Credit','2027-05-10','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a78b-524b-7786-a18b-f76d566e6655',1,'01a2a78b-524b-7c59-a628-404c2dca1ec7','CBA_ADJ',500,'Added to account credit','2027-05-10','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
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
INSERT INTO "logins" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5041-7be5-ad51-b453ec8f74c0','01a2a78b-4d17-7357-a003-ae6bd9f23950','ada@example.com','$argon2id$v=19$m=8,t=1,p=1$BuAtVhpHGoD+iLFOVHWfiw$WvEi2Fd6SdcvzjOs1U53fSZaOTaRycgv0gKjhdC2sIQ','2026-12-24 10:14:14.848624','ZNtc6GvJzgnVQrIChgUVBmrblv5jkhUFYsBBB_yyAwA');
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
INSERT INTO "orders" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4e51-7b3e-a0d8-bfa7ab18a7f2','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7470-a91f-3f787e826b63',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4eaf-776d-a70b-758f9501a529','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4ea9-752e-a452-53c350a75e19',0,NULL,'PURCHASE','metered',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4ef4-74d5-a6dc-6785a7e55e7b','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4ef0-7621-a5c2-6ad6106548fb',0,NULL,'PURCHASE','reviewed',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4f04-79d1-aa4b-e4c519cf5353','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4f00-7630-a125-ddcdd5e64e77',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4f44-7d5f-a17c-93c6395f25c5','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-4f40-7b8b-af50-ae727f7375e7',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-50a9-776a-a81f-21066e6dfcfc','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7470-a91f-3f787e826b63',1,'01a2a78b-4e51-7b3e-a0d8-bfa7ab18a7f2','CHANGE','team',1,'2027-04-16 00:00:00.000000','2027-04-16 00:00:00.000000','job',NULL);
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
INSERT INTO "payments" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4e6e-7483-a4c4-1d148a0e61e8','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7e3a-ab86-5caf08c596cb',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4ebd-7fec-a778-1c49a17252d6','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4ea9-794b-a496-eddbf668ee75',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4f11-7301-a949-9814080ba370','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4f00-7ef6-a556-dc5bad7dc85b',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5014-74a2-a91d-e25d9e7ba4d4','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4ef0-7e33-a859-195049a3e209',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-506d-759d-aca7-fa9975b93a1d','01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-4f40-7843-aded-5316833004a8',NULL,0,1,'USD',NULL,'2027-04-16 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-50b3-7f39-aafb-f59ad659b398','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-50a2-787c-ae6b-e998b18bc79e',NULL,0,1,'USD',NULL,'2027-04-16 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5124-7095-a757-27e4640bf753','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-5110-7178-a839-aa46a118b1c0',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5152-77c8-aca4-c0b4dd7f457c','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-5110-75fc-a7cb-c93e729cae6e',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5181-7512-ab69-4d4d8cc7baa6','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-5110-7f0b-a5a1-83a209c17ad0',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-51db-7bf1-a880-b63856937b82','01a2a78b-4dff-7157-abfd-608c0e6404f8','01a2a78b-5110-7550-a160-d631af9d5164',NULL,0,1,'USD',NULL,'2027-05-10 00:00:00.000000');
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
INSERT INTO "reminder_runs" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','2027-05-10 00:00:00.000000');
CREATE TABLE search_words (
	account_id TEXT NOT NULL, 
	word TEXT NOT NULL, 
	tenant_id TEXT NOT NULL, 
	CONSTRAINT pk_search_words PRIMARY KEY (account_id, word), 
	CONSTRAINT fk_search_words_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_search_words_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
INSERT INTO "search_words" VALUES('01a2a78b-4d17-7357-a003-ae6bd9f23950','ada','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4d17-7357-a003-ae6bd9f23950','example.com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4d17-7357-a003-ae6bd9f23950','ada@example.com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4d17-7357-a003-ae6bd9f23950','com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4d82-780f-ad4d-203cf6c3ec32','ben','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4d82-780f-ad4d-203cf6c3ec32','example.com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4d82-780f-ad4d-203cf6c3ec32','com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4d82-780f-ad4d-203cf6c3ec32','ben@example.com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4db0-7083-a604-b8912bb09f48','cy@example.com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4db0-7083-a604-b8912bb09f48','example.com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4db0-7083-a604-b8912bb09f48','com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4db0-7083-a604-b8912bb09f48','cy','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4dd9-78e3-a10b-31b05f0918c3','dee','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4dd9-78e3-a10b-31b05f0918c3','dee@example.com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4dd9-78e3-a10b-31b05f0918c3','example.com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4dd9-78e3-a10b-31b05f0918c3','com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4dff-7157-abfd-608c0e6404f8','pat@example.com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4dff-7157-abfd-608c0e6404f8','example.com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4dff-7157-abfd-608c0e6404f8','com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4dff-7157-abfd-608c0e6404f8','pat','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4e29-71bf-a4bf-f08e0f74f142','kit','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4e29-71bf-a4bf-f08e0f74f142','example.com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4e29-71bf-a4bf-f08e0f74f142','com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
INSERT INTO "search_words" VALUES('01a2a78b-4e29-71bf-a4bf-f08e0f74f142','kit@example.com','01a2a78b-4cc4-7ca3-ac5e-8f26a8959572');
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
INSERT INTO "shifts" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',1,'01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7470-a91f-3f787e826b63','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',2,'01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4ea9-752e-a452-53c350a75e19','2027-04-01 00:00:00.000000','USD','metered',0,1000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',3,'01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4ef0-7621-a5c2-6ad6106548fb','2027-04-01 00:00:00.000000','USD','reviewed',0,3000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',4,'01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4f00-7630-a125-ddcdd5e64e77','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',5,'01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-4f40-7b8b-af50-ae727f7375e7','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',6,'01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7470-a91f-3f787e826b63','2027-04-16 00:00:00.000000','USD','team',2000,5000,'2027-04-16','expansion');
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
INSERT INTO "staff" VALUES('01a2a78b-4ccc-7951-a9aa-83d387ea742e','admin','Admin','$argon2id$v=19$m=8,t=1,p=1$H+LASVfS2+8St3c7CzywPA$sbW5cBbYVzt4pvVIJur65zCMxC0aMPCy1gAupL8je70',1,NULL,0,'ZCDjSHrdwDRRMoF8ssKp0oBwT0cYEdpmGZsT8VAfNC0','2026-12-24 10:14:13.964956');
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
INSERT INTO "subscription_events" VALUES(1,'01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7470-a91f-3f787e826b63','START','2027-04-01 00:00:00.000000','01a2a78b-4d0b-7a9a-aef5-8ed735c15eec','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(2,'01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4ea9-752e-a452-53c350a75e19','START','2027-04-01 00:00:00.000000','01a2a78b-4d0b-7a9a-aef5-8ed735c15eec','metered','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(3,'01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4ef0-7621-a5c2-6ad6106548fb','START','2027-04-01 00:00:00.000000','01a2a78b-4d0b-7a9a-aef5-8ed735c15eec','reviewed','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(4,'01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4f00-7630-a125-ddcdd5e64e77','START','2027-04-01 00:00:00.000000','01a2a78b-4d0b-7a9a-aef5-8ed735c15eec','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(5,'01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-4f40-7b8b-af50-ae727f7375e7','START','2027-04-01 00:00:00.000000','01a2a78b-4d0b-7a9a-aef5-8ed735c15eec','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(6,'01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7470-a91f-3f787e826b63','CHANGE','2027-04-16 00:00:00.000000','01a2a78b-4d0b-7a9a-aef5-8ed735c15eec','team','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,'IMMEDIATE',NULL);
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
INSERT INTO "subscriptions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4e49-7470-a91f-3f787e826b63','01a2a78b-4d17-7357-a003-ae6bd9f23950','01a2a78b-4e49-7f9e-ab8e-252073c66ef5',0,'01a2a78b-4e49-7470-a91f-3f787e826b63','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','team','EVERGREEN',1,5000);
INSERT INTO "subscriptions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4ea9-752e-a452-53c350a75e19','01a2a78b-4d82-780f-ad4d-203cf6c3ec32','01a2a78b-4ea9-7285-ad40-78a942122279',0,'01a2a78b-4ea9-752e-a452-53c350a75e19','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','metered','EVERGREEN',1,1000);
INSERT INTO "subscriptions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4ef0-7621-a5c2-6ad6106548fb','01a2a78b-4db0-7083-a604-b8912bb09f48','01a2a78b-4ef0-7ea3-a89d-24a6b3e561be',0,'01a2a78b-4ef0-7621-a5c2-6ad6106548fb','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','reviewed','EVERGREEN',1,3000);
INSERT INTO "subscriptions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4f00-7630-a125-ddcdd5e64e77','01a2a78b-4dd9-78e3-a10b-31b05f0918c3','01a2a78b-4f00-75b2-a3e7-3c6b91ef7f0c',0,'01a2a78b-4f00-7630-a125-ddcdd5e64e77','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','basic','EVERGREEN',1,2000);
INSERT INTO "subscriptions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4f40-7b8b-af50-ae727f7375e7','01a2a78b-4e29-71bf-a4bf-f08e0f74f142','01a2a78b-4f40-7afc-af73-55e423fc5d37',0,'01a2a78b-4f40-7b8b-af50-ae727f7375e7','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','basic','EVERGREEN',1,2000);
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
INSERT INTO "tenants" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','bob',1,1,'2027-05-10 12:00:00.000000',NULL,'{"name":"Reelhouse","tax_rules":[{"name":"VAT","percent":"20","country":"GB","region":null,"since":"0001-01-01"}]}',NULL,NULL,NULL,NULL,NULL,'2026-12-24 10:14:13.956190');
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
INSERT INTO "tracking_ids" VALUES('01a2a78b-4ea9-752e-a452-53c350a75e19','april');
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
INSERT INTO "transactions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4e76-771b-a71f-b42eb9642e6b','01a2a78b-4e6e-7483-a4c4-1d148a0e61e8',0,'PURCHASE','SUCCESS',2400,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 10:14:14.390122',NULL,1,'01a2a78b-4d4e-7e44-a9c2-da6fef9fc2c4','cus_936e1ad8770e379d02746849','pi_edd39adfd1f9ad1ab5cd1c4e',NULL,NULL,NULL,NULL,'2027-04-01',2400);
INSERT INTO "transactions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4ec0-7556-afbc-0831f9120e3c','01a2a78b-4ebd-7fec-a778-1c49a17252d6',0,'PURCHASE','SUCCESS',1000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 10:14:14.464368',NULL,1,'01a2a78b-4d9c-736f-acac-143da498c9c1','cus_d27f2d0d18b96c106f819de7','pi_d876874216623ae2c5d1c72a',NULL,NULL,NULL,NULL,'2027-04-01',1000);
INSERT INTO "transactions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4f14-73dc-af9e-cc53eeae5a92','01a2a78b-4f11-7301-a949-9814080ba370',0,'PURCHASE','SUCCESS',2000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 10:14:14.548219',NULL,1,'01a2a78b-4def-77da-af5e-40b8312fb8da','cus_ee2731ceba0bc641c6564dac','pi_ccc6b90fbc0b5319b8d6cd06',NULL,NULL,NULL,NULL,'2027-04-01',2000);
INSERT INTO "transactions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5017-73b2-a58e-47029f140d7c','01a2a78b-5014-74a2-a91d-e25d9e7ba4d4',0,'PURCHASE','SUCCESS',3000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 10:14:14.807155',NULL,1,'01a2a78b-4dc6-7dee-a4aa-9cec8b656e3b','cus_f94187490c2f511731083818','pi_dac8225f9aa7cec67524edd3',NULL,NULL,NULL,NULL,'2027-04-01',3000);
INSERT INTO "transactions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-506f-7b73-a2d5-d429dedc9a81','01a2a78b-506d-759d-aca7-fa9975b93a1d',0,'PURCHASE','SUCCESS',2000,'2027-04-16 00:00:00.000000','2027-04-02 00:00:00.000000','2026-12-24 10:14:14.895708',NULL,1,'01a2a78b-4e14-73ba-aba4-676f5c621a55','cus_6efae9389ce44744dc8a1aa6','pi_7b46711a189dd06d78b2dfff',NULL,NULL,NULL,NULL,'2027-04-16',2000);
INSERT INTO "transactions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-50b5-795d-ab99-9bcefc0af18f','01a2a78b-50b3-7f39-aafb-f59ad659b398',0,'PURCHASE','SUCCESS',3000,'2027-04-16 00:00:00.000000','2027-04-16 00:00:00.000000','2026-12-24 10:14:14.965785',NULL,1,'01a2a78b-4d4e-7e44-a9c2-da6fef9fc2c4','cus_936e1ad8770e379d02746849','pi_eadfa0ce788c3e8bf1f1fd0c',NULL,NULL,NULL,NULL,'2027-04-16',3000);
INSERT INTO "transactions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5126-7fa4-a67f-8c727c1c0f9f','01a2a78b-5124-7095-a757-27e4640bf753',0,'PURCHASE','SUCCESS',6000,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-24 10:14:15.078599',NULL,1,'01a2a78b-4d4e-7e44-a9c2-da6fef9fc2c4','cus_936e1ad8770e379d02746849','pi_280bab818728e4d7ee2ac70c',NULL,NULL,NULL,NULL,'2027-05-01',6000);
INSERT INTO "transactions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5154-78a9-a0ad-dcaccf39527d','01a2a78b-5152-77c8-aca4-c0b4dd7f457c',0,'PURCHASE','SUCCESS',2800,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-24 10:14:15.124772',NULL,1,'01a2a78b-4d9c-736f-acac-143da498c9c1','cus_d27f2d0d18b96c106f819de7','pi_cacb2624a7f28d609119cc3b',NULL,NULL,NULL,NULL,'2027-05-01',2800);
INSERT INTO "transactions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5183-7499-af96-7367609b3615','01a2a78b-5181-7512-ab69-4d4d8cc7baa6',0,'PURCHASE','SUCCESS',2030,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-24 10:14:15.171672',NULL,1,'01a2a78b-4def-77da-af5e-40b8312fb8da','cus_ee2731ceba0bc641c6564dac','pi_5bed36b68aeaeadefd7ca765',NULL,NULL,NULL,NULL,'2027-05-01',2030);
INSERT INTO "transactions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-51de-78f1-abbd-49e63f58ba0f','01a2a78b-51db-7bf1-a880-b63856937b82',0,'PURCHASE','SUCCESS',2000,'2027-05-10 00:00:00.000000','2027-05-02 00:00:00.000000','2026-12-24 10:14:15.262504',NULL,1,'01a2a78b-4e14-73ba-aba4-676f5c621a55','cus_6efae9389ce44744dc8a1aa6','pi_00d55505bd8f373f98d71e7e',NULL,NULL,NULL,NULL,'2027-05-10',2000);
INSERT INTO "transactions" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-5221-701e-ab7c-e0753958274c','01a2a78b-5124-7095-a757-27e4640bf753',1,'REFUND','SUCCESS',1200,'2027-05-10 00:00:00.000000',NULL,'2026-12-24 10:14:15.329153',NULL,1,'01a2a78b-4d4e-7e44-a9c2-da6fef9fc2c4','cus_936e1ad8770e379d02746849','re_076723b527e78e8799665063',NULL,NULL,NULL,'[["01a2a78b-5110-7a66-a222-7a4444c3c9a1",1000]]','2027-05-10',-1200);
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
INSERT INTO "usage_months" VALUES('01a2a78b-4ea9-752e-a452-53c350a75e19',24327,'videos','{"16":[1807833600000000,1807833600000000,0,"13","13",null]}',0);
INSERT INTO "usage_months" VALUES('01a2a78b-4ea9-752e-a452-53c350a75e19',24328,'videos','{"10":[1809907200000000,1809907200000000,0,"3","3",null]}',0);
INSERT INTO "usage_months" VALUES('01a2a78b-4ef0-7621-a5c2-6ad6106548fb',24327,'reports','{"16":[1807833600000000,1807833600000000,0,"2","2",null]}',0);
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
INSERT INTO "usage_records" VALUES(1,'01a2a78b-4ea9-752e-a452-53c350a75e19','videos','2027-04-16 00:00:00.000000',NULL,'13','april',NULL,NULL);
INSERT INTO "usage_records" VALUES(2,'01a2a78b-4ef0-7621-a5c2-6ad6106548fb','reports','2027-04-16 00:00:00.000000',NULL,'2',NULL,NULL,NULL);
INSERT INTO "usage_records" VALUES(3,'01a2a78b-4ea9-752e-a452-53c350a75e19','videos','2027-05-10 00:00:00.000000',NULL,'3',NULL,NULL,NULL);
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
INSERT INTO "webhook_deliveries" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',1,'01a2a78b-4cfe-7dca-a472-c027fbd8a011',39,'delivered',1,NULL,'[{"at":"2026-12-24T10:14:15.414638Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',2,'01a2a78b-4cfe-7dca-a472-c027fbd8a011',47,'delivered',1,NULL,'[{"at":"2026-12-24T10:14:15.426065Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',3,'01a2a78b-4cfe-7dca-a472-c027fbd8a011',69,'delivered',1,NULL,'[{"at":"2026-12-24T10:14:15.435346Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',4,'01a2a78b-4cfe-7dca-a472-c027fbd8a011',71,'delivered',1,NULL,'[{"at":"2026-12-24T10:14:15.444639Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572',5,'01a2a78b-4cfe-7dca-a472-c027fbd8a011',85,'delivered',1,NULL,'[{"at":"2026-12-24T10:14:15.454180Z","status":200,"error":null,"reply":"Thanks"}]');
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
INSERT INTO "webhook_endpoints" VALUES('01a2a78b-4cc4-7ca3-ac5e-8f26a8959572','01a2a78b-4cfe-7dca-a472-c027fbd8a011','http://127.0.0.1:38903','','["invoice.pending","payment.refunded"]','gAAAAABrLPB2FFdxTY4fBw5mW3z4Z4hHnem76r6TXpMajLGe0JT6AzdUuOxCpbx-9r7beR3cREDjnYRcZhFoS48TTs4AlG8hVd5kib8zNW1Y_6RqWek4tfdEpFbB4cO5Ld9AP1_FSKx4R2W8cYNstfO4M43j9FCrqw==',0,0,4,'2026-12-24 10:14:14.014333',NULL,NULL);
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
