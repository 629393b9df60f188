-- {"secret_key": "E1xBfS8X3rhQm0Tj2shRQ_7ORlrtd-SLbU1Uwr9x7gbrH-bESB-eGJEgnx3EuEmm", "webhook_secret": "whsec_pieDyGiVDtZigxc8/brgW8mmmnb1dGBP/ipnXAqnvXg=", "onward": "2027-06-03", "totals": {"ada": [["24.00", "30.00", "48.00"], ["60.00"]], "ben": [["10.00", "28.00", "-5.00"], ["16.00"]], "cy": [["30.00", "36.00"], ["30.00"]], "dee": [["20.00", "0.00", "20.30"], ["20.00"]], "pat": [["20.00", "20.00"], ["20.00"]], "kit": [["20.00", "20.00"], ["20.00"]]}}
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
	edition INTEGER NOT NULL, 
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
INSERT INTO "accounts" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','ada','2027-04-01 00:00:00.000000',NULL,NULL,'Ada','ada@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'GB',NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_7cb37b55706b4621e45b3702','01a2a88c-9ba9-7b00-ab3d-53005b437235','USABLE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',0,NULL,NULL,3,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','ben','2027-04-01 00:00:00.000000',NULL,NULL,'Ben','ben@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_263448af38c113738319c4c5','01a2a88c-9bdf-7fc5-ad18-db0f3ac65beb','USABLE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',0,NULL,NULL,3,500,0,-500,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9bea-7696-aacc-5f407769ed73','cy','2027-04-01 00:00:00.000000',NULL,NULL,'Cy','cy@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_65d27a3530e180524bf404e6','01a2a88c-9c20-7886-a4ad-f6c89c85ac3b','USABLE',NULL,'2027-05-01 00:00:00.000000','2027-05-01','2027-05-01',0,NULL,NULL,2,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','dee','2027-04-01 00:00:00.000000',NULL,NULL,'Dee','dee@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_e3da6f027af99ebc956487bf','01a2a88c-9c4c-7d2c-a73c-6d1f86223eea','USABLE',NULL,'2027-05-01 00:00:00.000000','2027-05-01','2027-05-01',0,NULL,NULL,3,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9c5f-76c2-a717-57b94035ddde','pat','2027-04-01 00:00:00.000000',NULL,NULL,'Pat','pat@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',0,0,0,NULL,NULL,'cus_f46e88e3b9be385e9d61f726','01a2a88c-9c81-79c6-aeac-a3d135f2bf8a','USABLE',NULL,'2027-05-10 00:00:00.000000','0001-01-01',NULL,0,NULL,NULL,2,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9c93-7693-ae22-ae864a629fa1','kit','2027-04-01 00:00:00.000000',NULL,NULL,'Kit','kit@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,'01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-9c5f-76c2-a717-57b94035ddde',NULL,NULL,'NONE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',0,NULL,NULL,2,0,0,0,NULL,NULL,NULL);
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
INSERT INTO "api_keys" VALUES('01a2a88c-9ae6-7f2e-ac62-ef7d5c59ea77','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','bob','9ced85f7c4ff8b5198fe3685094585c4$ca3497370da15689623ac91256c6dce4c738bfd5a922ca4a56632e4444c8700f','','owner','2026-12-24 14:55:16.710179');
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
INSERT INTO "bundles" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9ca7-7786-aae0-e1bf9c7c3c64','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-7786-aae0-e1bf9c7c3c64','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d04-794f-ae95-68c9b1ba6fc0','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9d04-794f-ae95-68c9b1ba6fc0','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d3d-76e6-aac8-e997fe169d39','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9d3d-76e6-aac8-e997fe169d39','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d4e-7d94-ae40-5da2a1afcee6','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9d4e-7d94-ae40-5da2a1afcee6','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d9d-7a5a-a73a-6ae544b53473','01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-9d9d-7a5a-a73a-6ae544b53473','2027-04-01 00:00:00.000000');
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
INSERT INTO "cards" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9ba9-7b00-ab3d-53005b437235','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','pm_2e576165adad355fb5a7ff72','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9bdf-7fc5-ad18-db0f3ac65beb','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','pm_a8a0ee7cc27012905175d579','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9c20-7886-a4ad-f6c89c85ac3b','01a2a88c-9bea-7696-aacc-5f407769ed73','pm_09d42b8944c17854dcb00dc4','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9c4c-7d2c-a73c-6d1f86223eea','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','pm_23e3ebeb72f5c234c5947f54','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9c81-79c6-aeac-a3d135f2bf8a','01a2a88c-9c5f-76c2-a717-57b94035ddde','pm_41c760610c3b3483cb5077fd','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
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
INSERT INTO "catalog_versions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9b50-71f6-ae4f-ef185d6f667b','2020-01-01 00:00:00.000000','<?xml version="1.0" encoding="UTF-8"?>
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
INSERT INTO "counters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','INVOICE',13);
INSERT INTO "counters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','CREDIT_NOTE',2);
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
INSERT INTO "credit_notes" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a382-7106-af98-95db0dd46045','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-a157-7f86-a8fb-6d0658987bc2','CN-0001',1,'2027-05-10',-1200,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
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
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',1,'tenant.created',NULL,'01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','2026-12-24 14:55:16.682087','job',NULL,'{"key":"bob","sandbox":true}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',2,'staff.added',NULL,'01a2a88c-9ade-722c-ac44-6c479606d873','2026-12-24 14:55:16.706015','job',NULL,'{"email":"admin","role":"operator"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',3,'api_key.added',NULL,'01a2a88c-9ae6-7f2e-ac62-ef7d5c59ea77','2026-12-24 14:55:16.710854','job',NULL,'{"key":"bob","role":"owner"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',4,'clock.moved',NULL,'01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"now":"2026-12-24T14:55:16.714319Z"},"after":{"now":"2027-04-01T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',5,'webhook.added',NULL,'01a2a88c-9b3d-791d-ad79-1ac08099cc69','2027-04-01 00:00:00.000000','job',NULL,'{"after":{"url":"http://127.0.0.1:41731","description":"","types":["invoice.pending","payment.refunded"]}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',6,'catalog.published',NULL,'01a2a88c-9b50-71f6-ae4f-ef185d6f667b','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2020-01-01T00:00:00Z"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',7,'settings.changed',NULL,'01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"tax_rules":[]},"after":{"tax_rules":[{"name":"VAT","percent":"20","country":"GB","region":null,"since":"0001-01-01"}]}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',8,'account.created','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Ada","external_key":"ada"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',9,'card.added','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ba9-7b00-ab3d-53005b437235','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',10,'card.default_changed','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ba9-7b00-ab3d-53005b437235','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a88c-9ba9-7b00-ab3d-53005b437235"}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',11,'account.created','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Ben","external_key":"ben"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',12,'card.added','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9bdf-7fc5-ad18-db0f3ac65beb','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',13,'card.default_changed','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9bdf-7fc5-ad18-db0f3ac65beb','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a88c-9bdf-7fc5-ad18-db0f3ac65beb"}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',14,'account.created','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9bea-7696-aacc-5f407769ed73','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Cy","external_key":"cy"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',15,'card.added','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9c20-7886-a4ad-f6c89c85ac3b','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',16,'card.default_changed','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9c20-7886-a4ad-f6c89c85ac3b','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a88c-9c20-7886-a4ad-f6c89c85ac3b"}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',17,'account.created','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Dee","external_key":"dee"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',18,'card.added','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9c4c-7d2c-a73c-6d1f86223eea','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',19,'card.default_changed','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9c4c-7d2c-a73c-6d1f86223eea','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a88c-9c4c-7d2c-a73c-6d1f86223eea"}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',20,'account.created','01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-9c5f-76c2-a717-57b94035ddde','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Pat","external_key":"pat"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',21,'card.added','01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-9c81-79c6-aeac-a3d135f2bf8a','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',22,'card.default_changed','01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-9c81-79c6-aeac-a3d135f2bf8a','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a88c-9c81-79c6-aeac-a3d135f2bf8a"}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',23,'account.created','01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-9c93-7693-ae22-ae864a629fa1','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Kit","external_key":"kit"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',24,'account.changed','01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-9c93-7693-ae22-ae864a629fa1','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"parent_id":null,"payer_id":null},"after":{"parent_id":"01a2a88c-9c5f-76c2-a717-57b94035ddde","payer_id":"01a2a88c-9c5f-76c2-a717-57b94035ddde"}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',25,'subscription.created','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',26,'entitlement.changed','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',27,'invoice.issued','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-7a87-a560-9ca763c13b7d','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0001","currency":"USD","total":"24.00","balance":"24.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',28,'subscription.ordered','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',29,'invoice.paid','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-7a87-a560-9ca763c13b7d','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0001","currency":"USD","total":"24.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',30,'payment.succeeded','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9cc8-7f88-ac38-5ff1b2e83287','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a88c-9ccf-7b78-a5f8-2d4321b08664","invoice_id":"01a2a88c-9ca7-7a87-a560-9ca763c13b7d","amount":"24.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',31,'subscription.created','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9d04-75b3-ab2e-d085fd417e90','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"metered","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',32,'entitlement.changed','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9d04-75b3-ab2e-d085fd417e90','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"metered","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',33,'invoice.issued','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9d04-7e50-a7f0-cd0ae42a8e1d','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0002","currency":"USD","total":"10.00","balance":"10.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',34,'subscription.ordered','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9d04-75b3-ab2e-d085fd417e90','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"metered","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',35,'invoice.paid','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9d04-7e50-a7f0-cd0ae42a8e1d','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0002","currency":"USD","total":"10.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',36,'payment.succeeded','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9d13-7867-ae7e-da37b5b8183c','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a88c-9d17-7c52-aed8-4f4910f944dd","invoice_id":"01a2a88c-9d04-7e50-a7f0-cd0ae42a8e1d","amount":"10.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',37,'subscription.created','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9d3d-7892-a9bc-2c90c6f4e610','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"reviewed","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',38,'entitlement.changed','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9d3d-7892-a9bc-2c90c6f4e610','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"reviewed","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',39,'invoice.pending','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9d3d-71b2-a625-0607186a0d0b','2027-04-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"30.00","balance":"0.00","reason":"REVIEW"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',40,'subscription.ordered','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9d3d-7892-a9bc-2c90c6f4e610','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"reviewed","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',41,'subscription.created','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9d4e-7920-a7a9-4ba6c9621dfc','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',42,'entitlement.changed','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9d4e-7920-a7a9-4ba6c9621dfc','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',43,'invoice.issued','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9d4e-74f6-a25d-13785240861b','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0003","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',44,'subscription.ordered','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9d4e-7920-a7a9-4ba6c9621dfc','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',45,'invoice.paid','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9d4e-74f6-a25d-13785240861b','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0003","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',46,'payment.succeeded','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9d63-7aae-a9c0-6f5b97523daa','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a88c-9d64-7885-a22b-9174132b3112","invoice_id":"01a2a88c-9d4e-74f6-a25d-13785240861b","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',47,'invoice.pending','01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-9d9d-7f7c-a8a7-08e9f4189119','2027-04-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"20.00","balance":"0.00","reason":"CHILDREN"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',48,'subscription.created','01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-9d9d-790c-a9dc-f52bf667c2c8','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',49,'entitlement.changed','01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-9d9d-790c-a9dc-f52bf667c2c8','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',50,'invoice.issued','01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-9d9d-7465-a83d-c8643904fe36','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0004","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',51,'subscription.ordered','01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-9d9d-790c-a9dc-f52bf667c2c8','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',52,'invoice.issued','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9d3d-71b2-a625-0607186a0d0b','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0005","currency":"USD","total":"30.00","balance":"30.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',53,'invoice.paid','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9d3d-71b2-a625-0607186a0d0b','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0005","currency":"USD","total":"30.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',54,'payment.succeeded','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9dc4-7f56-a773-d4a6c6930681','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a88c-9dc5-7c46-a82f-0ad0a8ad4c39","invoice_id":"01a2a88c-9d3d-71b2-a625-0607186a0d0b","amount":"30.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',55,'clock.moved',NULL,'01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','2027-04-16 00:00:00.000000','job',NULL,'{"before":{"now":"2027-04-01T00:00:00Z"},"after":{"now":"2027-04-16T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',56,'invoice.issued','01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-9d9d-7f7c-a8a7-08e9f4189119','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0006","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',57,'invoice.paid','01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-9d9d-7f7c-a8a7-08e9f4189119','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0006","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',58,'invoice.paid','01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-9d9d-7465-a83d-c8643904fe36','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0004","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',59,'payment.succeeded','01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-a000-71fd-aaf0-ed0adf08ae68','2027-04-16 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a88c-a006-73d6-a60d-4c56673e15ae","invoice_id":"01a2a88c-9d9d-7f7c-a8a7-08e9f4189119","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',60,'subscription.changed','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','2027-04-16 00:00:00.000000','job',NULL,'{"before":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1},"after":{"state":"ACTIVE","plan":"team","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',61,'invoice.issued','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-a074-728c-ad17-ae9a7967b915','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0007","currency":"USD","total":"30.00","balance":"30.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',62,'subscription.change_requested','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','2027-04-16 00:00:00.000000','job',NULL,'{"effective":"2027-04-16T00:00:00Z","before":{"plan":"basic","quantity":1},"after":{"plan":"team","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',63,'invoice.paid','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-a074-728c-ad17-ae9a7967b915','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0007","currency":"USD","total":"30.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',64,'payment.succeeded','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-a09b-79a4-a092-b2a74b0ac2ba','2027-04-16 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a88c-a09d-753a-ae50-3dfa622dff52","invoice_id":"01a2a88c-a074-728c-ad17-ae9a7967b915","amount":"30.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',65,'invoice.issued','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-a124-7a1b-a0de-ee1679b221ef','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0008","currency":"USD","total":"0.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',66,'clock.moved',NULL,'01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','2027-05-01 00:00:00.000000','job',NULL,'{"before":{"now":"2027-04-16T00:00:00Z"},"after":{"now":"2027-05-01T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',67,'invoice.issued','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-a157-7f86-a8fb-6d0658987bc2','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0009","currency":"USD","total":"60.00","balance":"60.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',68,'invoice.issued','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-a157-7dc1-a99d-79a53e116296','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0010","currency":"USD","total":"28.00","balance":"28.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',69,'invoice.pending','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-a157-7704-a3b9-e42c985c6cff','2027-05-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"36.00","balance":"0.00","reason":"REVIEW"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',70,'invoice.issued','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-a157-7118-abe1-990431def982','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0011","currency":"USD","total":"20.30","balance":"20.30"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',71,'invoice.pending','01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-a157-7d20-a1f8-cc99fd5cf738','2027-05-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"20.00","balance":"0.00","reason":"CHILDREN"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',72,'invoice.issued','01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-a157-7eee-a619-734eb466479b','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0012","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',73,'invoice.paid','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-a157-7f86-a8fb-6d0658987bc2','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0009","currency":"USD","total":"60.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',74,'payment.succeeded','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-a17e-78e0-acb5-8808f249f0cc','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a88c-a180-7e2a-aa30-ee59f25c9b3c","invoice_id":"01a2a88c-a157-7f86-a8fb-6d0658987bc2","amount":"60.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',75,'invoice.paid','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-a157-7dc1-a99d-79a53e116296','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0010","currency":"USD","total":"28.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',76,'payment.succeeded','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-a1c4-7992-a3cb-213bc8c9edb7','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a88c-a1c8-7139-a125-232ec28baf1a","invoice_id":"01a2a88c-a157-7dc1-a99d-79a53e116296","amount":"28.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',77,'invoice.paid','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-a157-7118-abe1-990431def982','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0011","currency":"USD","total":"20.30","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',78,'payment.succeeded','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-a20b-7c00-a618-5e0bae1181f3','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a88c-a20d-7732-a0d6-f5c08912059e","invoice_id":"01a2a88c-a157-7118-abe1-990431def982","amount":"20.30","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',79,'clock.moved',NULL,'01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','2027-05-10 00:00:00.000000','job',NULL,'{"before":{"now":"2027-05-01T00:00:00Z"},"after":{"now":"2027-05-10T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',80,'invoice.issued','01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-a157-7d20-a1f8-cc99fd5cf738','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0013","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',81,'invoice.paid','01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-a157-7d20-a1f8-cc99fd5cf738','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0013","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',82,'invoice.paid','01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-a157-7eee-a619-734eb466479b','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0012","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',83,'payment.succeeded','01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-a2bd-7329-a42f-9a9a870206be','2027-05-10 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a88c-a2c2-74a5-a520-50b9fea50ac0","invoice_id":"01a2a88c-a157-7d20-a1f8-cc99fd5cf738","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',84,'invoice.adjusted','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-a157-7f86-a8fb-6d0658987bc2','2027-05-10 00:00:00.000000','job',NULL,'{"credit_note_id":"01a2a88c-a382-7106-af98-95db0dd46045","currency":"USD","amount":"12.00","number":"CN-0001"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',85,'payment.refunded','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-a17e-78e0-acb5-8808f249f0cc','2027-05-10 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a88c-a34f-7461-a898-947c7bf3e593","invoice_id":"01a2a88c-a157-7f86-a8fb-6d0658987bc2","amount":"12.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',86,'invoice.issued','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-a3aa-7de4-a293-70c2555dc70d','2027-05-10 00:00:00.000000','job',NULL,'{"number":"CN-0002","currency":"USD","total":"-5.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',87,'clock.moved',NULL,'01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','2027-05-10 12:00:00.000000','job',NULL,'{"before":{"now":"2027-05-10T00:00:00Z"},"after":{"now":"2027-05-10T12:00:00Z"}}',1);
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
INSERT INTO "figures" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','USD','customers','billed','2027-04-01',13400);
INSERT INTO "figures" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','USD','customers','new','2027-04-01',10000);
INSERT INTO "figures" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','USD','customers','owed','2027-04-01',0);
INSERT INTO "figures" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','USD','customers','subscribers','0001-01-01',5);
INSERT INTO "figures" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','USD','customers','collected','2027-04-01',13400);
INSERT INTO "figures" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','USD','customers','owed','2027-04-16',0);
INSERT INTO "figures" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','USD','customers','expansion','2027-04-01',3000);
INSERT INTO "figures" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','USD','customers','billed','2027-05-01',11130);
INSERT INTO "figures" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','USD','customers','owed','2027-05-01',0);
INSERT INTO "figures" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','USD','customers','collected','2027-05-01',11630);
INSERT INTO "figures" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','USD','customers','owed','2027-05-10',0);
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
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9ca7-7a87-a560-9ca763c13b7d','01a2a88c-9b5f-7ead-a17c-d77f54fd554b',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0001','2027-04-01','2027-04-01',NULL,NULL,1,2400,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',2400,0,'2027-04-30',NULL,'INVOICE',1,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d04-7e50-a7f0-cd0ae42a8e1d','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0002','2027-04-01','2027-04-01',NULL,NULL,1,1000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',1000,0,'2027-04-30',NULL,'INVOICE',2,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d3d-71b2-a625-0607186a0d0b','01a2a88c-9bea-7696-aacc-5f407769ed73',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0005','2027-04-01','2027-04-01',NULL,NULL,1,3000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',3000,0,'2027-04-30',NULL,'INVOICE',5,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Cy","email":"cy@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d4e-74f6-a25d-13785240861b','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0003','2027-04-01','2027-04-01',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',2000,0,'2027-04-30',NULL,'INVOICE',3,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d9d-7f7c-a8a7-08e9f4189119','01a2a88c-9c5f-76c2-a717-57b94035ddde',1,'USD','2027-04-01','2027-04-01','COMMITTED','SUMMARY','INV-0006','2027-04-16','2027-04-16',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-01',2000,0,NULL,NULL,'INVOICE',6,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Pat","email":"pat@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d9d-7465-a83d-c8643904fe36','01a2a88c-9c93-7693-ae22-ae864a629fa1',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0004','2027-04-01','2027-04-01',NULL,NULL,1,0,0,NULL,0,0,0,'01a2a88c-9d9d-7f7c-a8a7-08e9f4189119','PAID',2000,'2027-04-30',2000,0,'2027-04-30',NULL,'INVOICE',4,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Kit","email":"kit@example.com"},"locale":"en_US","zone":"UTC","payer":"Pat"}');
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a074-728c-ad17-ae9a7967b915','01a2a88c-9b5f-7ead-a17c-d77f54fd554b',2,'USD','2027-04-16','2027-04-16','COMMITTED','REGULAR','INV-0007','2027-04-16','2027-04-16',NULL,NULL,1,3000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',3000,0,'2027-04-30','2027-04-30','INVOICE',7,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a124-7a1b-a0de-ee1679b221ef','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b',2,'USD','2027-04-16','2027-04-16','COMMITTED','REGULAR','INV-0008','2027-04-16','2027-04-16',NULL,NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-04-16',0,0,NULL,NULL,'INVOICE',8,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a157-7f86-a8fb-6d0658987bc2','01a2a88c-9b5f-7ead-a17c-d77f54fd554b',3,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0009','2027-05-01','2027-05-01',NULL,NULL,1,4800,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',4800,0,'2027-05-31','2027-05-31','INVOICE',9,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a157-7dc1-a99d-79a53e116296','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee',2,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0010','2027-05-01','2027-05-01',NULL,NULL,1,2800,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',2800,0,'2027-05-31','2027-04-30','INVOICE',10,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a157-7704-a3b9-e42c985c6cff','01a2a88c-9bea-7696-aacc-5f407769ed73',2,'USD','2027-05-01','2027-05-01','DRAFT','REGULAR',NULL,NULL,NULL,'REVIEW',NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',3600,0,'9999-12-31','9999-12-31',NULL,NULL,NULL);
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a157-7118-abe1-990431def982','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b',3,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0011','2027-05-01','2027-05-01',NULL,NULL,1,2030,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',2030,0,'2027-05-31',NULL,'INVOICE',11,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a157-7d20-a1f8-cc99fd5cf738','01a2a88c-9c5f-76c2-a717-57b94035ddde',2,'USD','2027-05-01','2027-05-01','COMMITTED','SUMMARY','INV-0013','2027-05-10','2027-05-10',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-05-01',2000,0,NULL,NULL,'INVOICE',13,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Pat","email":"pat@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a157-7eee-a619-734eb466479b','01a2a88c-9c93-7693-ae22-ae864a629fa1',2,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0012','2027-05-01','2027-05-01',NULL,NULL,1,0,0,NULL,0,0,0,'01a2a88c-a157-7d20-a1f8-cc99fd5cf738','PAID',2000,'2027-05-31',2000,0,'2027-05-31',NULL,'INVOICE',12,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Kit","email":"kit@example.com"},"locale":"en_US","zone":"UTC","payer":"Pat"}');
INSERT INTO "invoices" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a3aa-7de4-a293-70c2555dc70d','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee',3,'USD','2027-05-10','2027-05-10','COMMITTED','REGULAR','CN-0002','2027-05-10','2027-05-10',NULL,NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-05-10',-500,0,NULL,NULL,'CREDIT_NOTE',2,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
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
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',1,'event:27','invoice','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','ada@example.com',NULL,'Invoice INV-0001 from Reelhouse','{"paragraphs":["Your invoice for $24.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-9ca7-7a87-a560-9ca763c13b7d","facts":[["Invoice","INV-0001"],["Date","Apr 1, 2027"],["Total","$24.00"]],"invoice_id":"01a2a88c-9ca7-7a87-a560-9ca763c13b7d"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',2,'event:30','receipt','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $24.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-9ca7-7a87-a560-9ca763c13b7d","facts":[["Amount","$24.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0001"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',3,'event:33','invoice','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','ben@example.com',NULL,'Invoice INV-0002 from Reelhouse','{"paragraphs":["Your invoice for $10.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-9d04-7e50-a7f0-cd0ae42a8e1d","facts":[["Invoice","INV-0002"],["Date","Apr 1, 2027"],["Total","$10.00"]],"invoice_id":"01a2a88c-9d04-7e50-a7f0-cd0ae42a8e1d"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',4,'event:36','receipt','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','ben@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $10.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-9d04-7e50-a7f0-cd0ae42a8e1d","facts":[["Amount","$10.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0002"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',5,'event:43','invoice','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','dee@example.com',NULL,'Invoice INV-0003 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-9d4e-74f6-a25d-13785240861b","facts":[["Invoice","INV-0003"],["Date","Apr 1, 2027"],["Total","$20.00"]],"invoice_id":"01a2a88c-9d4e-74f6-a25d-13785240861b"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',6,'event:46','receipt','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','dee@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-9d4e-74f6-a25d-13785240861b","facts":[["Amount","$20.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0003"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',7,'event:52','invoice','01a2a88c-9bea-7696-aacc-5f407769ed73','cy@example.com',NULL,'Invoice INV-0005 from Reelhouse','{"paragraphs":["Your invoice for $30.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-9d3d-71b2-a625-0607186a0d0b","facts":[["Invoice","INV-0005"],["Date","Apr 1, 2027"],["Total","$30.00"]],"invoice_id":"01a2a88c-9d3d-71b2-a625-0607186a0d0b"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',8,'event:54','receipt','01a2a88c-9bea-7696-aacc-5f407769ed73','cy@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $30.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-9d3d-71b2-a625-0607186a0d0b","facts":[["Amount","$30.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0005"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',9,'event:56','invoice','01a2a88c-9c5f-76c2-a717-57b94035ddde','pat@example.com',NULL,'Invoice INV-0006 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-9d9d-7f7c-a8a7-08e9f4189119","facts":[["Invoice","INV-0006"],["Date","Apr 16, 2027"],["Total","$20.00"]],"invoice_id":"01a2a88c-9d9d-7f7c-a8a7-08e9f4189119"}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',10,'event:59','receipt','01a2a88c-9c5f-76c2-a717-57b94035ddde','pat@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-9d9d-7f7c-a8a7-08e9f4189119","facts":[["Amount","$20.00"],["Date","Apr 16, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0006"]]}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',11,'event:61','invoice','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','ada@example.com',NULL,'Invoice INV-0007 from Reelhouse','{"paragraphs":["Your invoice for $30.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-a074-728c-ad17-ae9a7967b915","facts":[["Invoice","INV-0007"],["Date","Apr 16, 2027"],["Total","$30.00"]],"invoice_id":"01a2a88c-a074-728c-ad17-ae9a7967b915"}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',12,'event:64','receipt','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $30.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-a074-728c-ad17-ae9a7967b915","facts":[["Amount","$30.00"],["Date","Apr 16, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0007"]]}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',13,'event:67','invoice','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','ada@example.com',NULL,'Invoice INV-0009 from Reelhouse','{"paragraphs":["Your invoice for $60.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-a157-7f86-a8fb-6d0658987bc2","facts":[["Invoice","INV-0009"],["Date","May 1, 2027"],["Total","$60.00"]],"invoice_id":"01a2a88c-a157-7f86-a8fb-6d0658987bc2"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',14,'event:68','invoice','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','ben@example.com',NULL,'Invoice INV-0010 from Reelhouse','{"paragraphs":["Your invoice for $28.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-a157-7dc1-a99d-79a53e116296","facts":[["Invoice","INV-0010"],["Date","May 1, 2027"],["Total","$28.00"]],"invoice_id":"01a2a88c-a157-7dc1-a99d-79a53e116296"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',15,'event:70','invoice','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','dee@example.com',NULL,'Invoice INV-0011 from Reelhouse','{"paragraphs":["Your invoice for $20.30 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-a157-7118-abe1-990431def982","facts":[["Invoice","INV-0011"],["Date","May 1, 2027"],["Total","$20.30"]],"invoice_id":"01a2a88c-a157-7118-abe1-990431def982"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',16,'event:74','receipt','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $60.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-a157-7f86-a8fb-6d0658987bc2","facts":[["Amount","$60.00"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0009"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',17,'event:76','receipt','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','ben@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $28.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-a157-7dc1-a99d-79a53e116296","facts":[["Amount","$28.00"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0010"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',18,'event:78','receipt','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','dee@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.30."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-a157-7118-abe1-990431def982","facts":[["Amount","$20.30"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0011"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',19,'event:80','invoice','01a2a88c-9c5f-76c2-a717-57b94035ddde','pat@example.com',NULL,'Invoice INV-0013 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-a157-7d20-a1f8-cc99fd5cf738","facts":[["Invoice","INV-0013"],["Date","May 10, 2027"],["Total","$20.00"]],"invoice_id":"01a2a88c-a157-7d20-a1f8-cc99fd5cf738"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',20,'event:83','receipt','01a2a88c-9c5f-76c2-a717-57b94035ddde','pat@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-a157-7d20-a1f8-cc99fd5cf738","facts":[["Amount","$20.00"],["Date","May 10, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0013"]]}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',21,'event:84','invoice','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','ada@example.com',NULL,'Credit note CN-0001 from Reelhouse','{"paragraphs":["We have taken $12.00 off invoice INV-0009. The credit note is attached."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-a157-7f86-a8fb-6d0658987bc2","credit_note_id":"01a2a88c-a382-7106-af98-95db0dd46045"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',22,'event:85','receipt','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','ada@example.com',NULL,'Your refund from Reelhouse','{"paragraphs":["We have refunded $12.00. It can take up to ten working days to reach you."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a88c-a157-7f86-a8fb-6d0658987bc2","facts":[["Amount","$12.00"],["Date","May 10, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0009"]]}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',23,'event:86','invoice','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','ben@example.com',NULL,'Credit note CN-0002 from Reelhouse','{"paragraphs":["We have added $5.00 to your account credit. It goes towards your invoices by itself."],"button":"View credit note","url":"http://127.0.0.1:8080/invoices/01a2a88c-a3aa-7de4-a293-70c2555dc70d","invoice_id":"01a2a88c-a3aa-7de4-a293-70c2555dc70d"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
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
INSERT INTO "lines" VALUES('01a2a88c-9ca7-7a87-a560-9ca763c13b7d',0,'01a2a88c-9ca7-769e-a6c4-24bc49225d35','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-9ca7-7a87-a560-9ca763c13b7d',1,'01a2a88c-9ca7-7162-abdd-3156841d1a36','TAX',400,'VAT 20%','2027-04-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"20.00","tax":"4.00","returned":{}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-9d04-7e50-a7f0-cd0ae42a8e1d',0,'01a2a88c-9d04-7eaf-abc7-edd5cbd7cc69','RECURRING',1000,'Metered','2027-04-01','2027-05-01','01a2a88c-9d04-75b3-ab2e-d085fd417e90','metered','metered-evergreen',NULL,'10','1','Share {"base":"10","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-9d3d-71b2-a625-0607186a0d0b',0,'01a2a88c-9d3d-7880-a2b9-197fe8cdf94b','RECURRING',3000,'Reviewed','2027-04-01','2027-05-01','01a2a88c-9d3d-7892-a9bc-2c90c6f4e610','reviewed','reviewed-evergreen',NULL,'30','1','Share {"base":"30","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-9d4e-74f6-a25d-13785240861b',0,'01a2a88c-9d4e-7340-aba6-5d25c55fe066','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2a88c-9d4e-7920-a7a9-4ba6c9621dfc','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-9d9d-7465-a83d-c8643904fe36',0,'01a2a88c-9d9d-7b50-acee-9eeabdb6cfbc','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2a88c-9d9d-790c-a9dc-f52bf667c2c8','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-9d9d-7f7c-a8a7-08e9f4189119',0,'01a2a88c-9d9d-79d6-a568-2e3cda24da48','PARENT_SUMMARY',2000,'Kit','2027-04-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'01a2a88c-9c93-7693-ae22-ae864a629fa1',NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a074-728c-ad17-ae9a7967b915',0,'01a2a88c-a074-715c-ad52-84e630ec8c3e','FIXED',1000,'Team','2027-04-16',NULL,'01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','team','team-evergreen',NULL,'10','1','Entry {"entered":"2027-04-16"}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a074-728c-ad17-ae9a7967b915',1,'01a2a88c-a074-7f19-ae6c-4dde30cd2387','RECURRING',2500,'Team','2027-04-16','2027-05-01','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','team','team-evergreen',NULL,'50','1','Share {"base":"50","days":15,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":["CHANGE","IMMEDIATE"],"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a074-728c-ad17-ae9a7967b915',2,'01a2a88c-a074-7443-a8df-88c360ea0248','REPAIR_ADJ',-1000,'Basic','2027-04-16','2027-05-01','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','basic','basic-evergreen',NULL,NULL,NULL,'Share {"base":"20.00","days":15,"of_days":30,"period":null,"in_arrear":false,"reason":["CHANGE","IMMEDIATE"],"capped":false}','01a2a88c-9ca7-769e-a6c4-24bc49225d35',NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a074-728c-ad17-ae9a7967b915',3,'01a2a88c-a074-7c89-addc-ffa3f3517905','TAX',500,'VAT 20%','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"25.00","tax":"5.00","returned":{"01a2a88c-9ca7-7a87-a560-9ca763c13b7d":"-2.00"}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a124-7a1b-a0de-ee1679b221ef',0,'01a2a88c-a124-7463-aa54-e41f823fbbc0','EXTERNAL_CHARGE',30,'Charge','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a124-7a1b-a0de-ee1679b221ef',1,'01a2a88c-a124-7837-a2e3-39c0b71a1462','CARRIED',-30,'Carried to the next invoice','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a157-7118-abe1-990431def982',0,'01a2a88c-a157-7dd3-acda-e1f9b7d02fa9','RECURRING',2000,'Basic','2027-05-01','2027-06-01','01a2a88c-9d4e-7920-a7a9-4ba6c9621dfc','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a157-7118-abe1-990431def982',1,'01a2a88c-a157-7aec-aaa0-156afb820a05','CARRIED',30,'Carried from an earlier invoice','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a157-7704-a3b9-e42c985c6cff',0,'01a2a88c-a157-75c7-aefb-76e5f70c0e20','RECURRING',3000,'Reviewed','2027-05-01','2027-06-01','01a2a88c-9d3d-7892-a9bc-2c90c6f4e610','reviewed','reviewed-evergreen',NULL,'30','1','Share {"base":"30","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a157-7704-a3b9-e42c985c6cff',1,'01a2a88c-a157-7e93-a183-b04b03f31770','USAGE',600,'Reports','2027-04-01','2027-05-01','01a2a88c-9d3d-7892-a9bc-2c90c6f4e610','reviewed','reviewed-evergreen','reviewed-reports',NULL,NULL,'Metered {"type":"CONSUMABLE","policy":"ALL_TIERS","used":{"reports":"2"},"tiers":[{"tier":1,"unit":"reports","unit_title":"Reports","price":"3","size":"1","quantity":"2","invoiced":"0"}],"cost":"6","invoiced":"0","earlier":null,"share":null,"detail":false,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a157-7d20-a1f8-cc99fd5cf738',0,'01a2a88c-a157-793e-af47-d63829529348','PARENT_SUMMARY',2000,'Kit','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'01a2a88c-9c93-7693-ae22-ae864a629fa1',NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a157-7dc1-a99d-79a53e116296',0,'01a2a88c-a157-7799-a88b-de72faae68af','RECURRING',1000,'Metered','2027-05-01','2027-06-01','01a2a88c-9d04-75b3-ab2e-d085fd417e90','metered','metered-evergreen',NULL,'10','1','Share {"base":"10","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a157-7dc1-a99d-79a53e116296',1,'01a2a88c-a157-7bdf-aac2-b151109a8254','USAGE',1800,'Videos','2027-04-01','2027-05-01','01a2a88c-9d04-75b3-ab2e-d085fd417e90','metered','metered-evergreen','metered-videos',NULL,NULL,'Metered {"type":"CONSUMABLE","policy":"ALL_TIERS","used":{"videos":"13"},"tiers":[{"tier":1,"unit":"videos","unit_title":"Videos","price":"2","size":"1","quantity":"5","invoiced":"0"},{"tier":2,"unit":"videos","unit_title":"Videos","price":"1","size":"1","quantity":"8","invoiced":"0"}],"cost":"18","invoiced":"0","earlier":null,"share":null,"detail":false,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a157-7eee-a619-734eb466479b',0,'01a2a88c-a157-7c06-ab5e-82c288875139','RECURRING',2000,'Basic','2027-05-01','2027-06-01','01a2a88c-9d9d-790c-a9dc-f52bf667c2c8','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a157-7f86-a8fb-6d0658987bc2',0,'01a2a88c-a157-79c2-aedb-72d440a11ef8','RECURRING',5000,'Team','2027-05-01','2027-06-01','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','team','team-evergreen',NULL,'50','1','Share {"base":"50","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a157-7f86-a8fb-6d0658987bc2',1,'01a2a88c-a157-7f2e-a108-194a26c141d8','TAX',1000,'VAT 20%','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"50.00","tax":"10.00","returned":{}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a157-7f86-a8fb-6d0658987bc2',2,'01a2a88c-a382-787a-abda-299dd9378f10','ITEM_ADJ',-1000,'Team','2027-05-10','2027-05-10','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','team','team-evergreen',NULL,NULL,NULL,NULL,'01a2a88c-a157-79c2-aedb-72d440a11ef8',NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',1,'01a2a88c-a382-7106-af98-95db0dd46045');
INSERT INTO "lines" VALUES('01a2a88c-a157-7f86-a8fb-6d0658987bc2',3,'01a2a88c-a382-73a3-afad-64e8893c4f5c','TAX',-200,'VAT 20%','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"-10.00","tax":"-2.00","returned":{"01a2a88c-a157-7f86-a8fb-6d0658987bc2":"-2.00"}}',NULL,NULL,NULL,1,'01a2a88c-a382-7106-af98-95db0dd46045');
INSERT INTO "lines" VALUES('01a2a88c-a3aa-7de4-a293-70c2555dc70d',0,'01a2a88c-a3aa-76d6-a06c-9720d8b1bc29','CREDIT_ADJ',-500,'Credit','2027-05-10','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a88c-a3aa-7de4-a293-70c2555dc70d',1,'01a2a88c-a3aa-7763-a1f9-2605494875cb','CBA_ADJ',500,'Added to account credit','2027-05-10','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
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
INSERT INTO "logins" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9df4-7315-ab8e-3e92c34ff849','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','ada@example.com','$argon2id$v=19$m=8,t=1,p=1$W4MowGlXbuxGVstm1uAdVQ$dm4ipg2Iownwa3Sk66rXKAykhgMds4ypRE8Q6g7H5YE','2026-12-24 14:55:17.491389','XI1GnpbHn_LuaRXuhD3Z7nLR2w1TxYSwCrMME6DtHWg');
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
INSERT INTO "orders" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9caf-7f7d-a34a-22945cafafe3','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d09-7efe-a327-c2601d7eb72b','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9d04-75b3-ab2e-d085fd417e90',0,NULL,'PURCHASE','metered',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d42-7f36-a9ed-282148df7630','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9d3d-7892-a9bc-2c90c6f4e610',0,NULL,'PURCHASE','reviewed',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d51-7a95-afa6-cbb92ac19a1f','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9d4e-7920-a7a9-4ba6c9621dfc',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9da5-7beb-ad4c-673061dca13c','01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-9d9d-790c-a9dc-f52bf667c2c8',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a080-7ed0-af61-620cb2e68b4f','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2',1,'01a2a88c-9caf-7f7d-a34a-22945cafafe3','CHANGE','team',1,'2027-04-16 00:00:00.000000','2027-04-16 00:00:00.000000','job',NULL);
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
INSERT INTO "payments" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9cc8-7f88-ac38-5ff1b2e83287','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-7a87-a560-9ca763c13b7d',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d13-7867-ae7e-da37b5b8183c','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9d04-7e50-a7f0-cd0ae42a8e1d',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d63-7aae-a9c0-6f5b97523daa','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9d4e-74f6-a25d-13785240861b',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9dc4-7f56-a773-d4a6c6930681','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9d3d-71b2-a625-0607186a0d0b',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a000-71fd-aaf0-ed0adf08ae68','01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-9d9d-7f7c-a8a7-08e9f4189119',NULL,0,1,'USD',NULL,'2027-04-16 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a09b-79a4-a092-b2a74b0ac2ba','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-a074-728c-ad17-ae9a7967b915',NULL,0,1,'USD',NULL,'2027-04-16 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a17e-78e0-acb5-8808f249f0cc','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-a157-7f86-a8fb-6d0658987bc2',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a1c4-7992-a3cb-213bc8c9edb7','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-a157-7dc1-a99d-79a53e116296',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a20b-7c00-a618-5e0bae1181f3','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-a157-7118-abe1-990431def982',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a2bd-7329-a42f-9a9a870206be','01a2a88c-9c5f-76c2-a717-57b94035ddde','01a2a88c-a157-7d20-a1f8-cc99fd5cf738',NULL,0,1,'USD',NULL,'2027-05-10 00:00:00.000000');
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
INSERT INTO "reminder_runs" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','2027-05-10 00:00:00.000000');
CREATE TABLE search_words (
	account_id TEXT NOT NULL, 
	word TEXT NOT NULL, 
	tenant_id TEXT NOT NULL, 
	CONSTRAINT pk_search_words PRIMARY KEY (account_id, word), 
	CONSTRAINT fk_search_words_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_search_words_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
INSERT INTO "search_words" VALUES('01a2a88c-9b5f-7ead-a17c-d77f54fd554b','com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9b5f-7ead-a17c-d77f54fd554b','ada@example.com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9b5f-7ead-a17c-d77f54fd554b','ada','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9b5f-7ead-a17c-d77f54fd554b','example.com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','ben@example.com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','ben','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','example.com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9bea-7696-aacc-5f407769ed73','cy','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9bea-7696-aacc-5f407769ed73','com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9bea-7696-aacc-5f407769ed73','example.com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9bea-7696-aacc-5f407769ed73','cy@example.com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','dee@example.com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','dee','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','example.com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9c5f-76c2-a717-57b94035ddde','com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9c5f-76c2-a717-57b94035ddde','pat@example.com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9c5f-76c2-a717-57b94035ddde','pat','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9c5f-76c2-a717-57b94035ddde','example.com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9c93-7693-ae22-ae864a629fa1','com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9c93-7693-ae22-ae864a629fa1','kit','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9c93-7693-ae22-ae864a629fa1','kit@example.com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
INSERT INTO "search_words" VALUES('01a2a88c-9c93-7693-ae22-ae864a629fa1','example.com','01a2a88c-9ac8-7dc0-a6ca-1df9811c9272');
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
INSERT INTO "shifts" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',1,'01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',2,'01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9d04-75b3-ab2e-d085fd417e90','2027-04-01 00:00:00.000000','USD','metered',0,1000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',3,'01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9d3d-7892-a9bc-2c90c6f4e610','2027-04-01 00:00:00.000000','USD','reviewed',0,3000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',4,'01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9d4e-7920-a7a9-4ba6c9621dfc','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',5,'01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-9d9d-790c-a9dc-f52bf667c2c8','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',6,'01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','2027-04-16 00:00:00.000000','USD','team',2000,5000,'2027-04-16','expansion');
CREATE TABLE sign_outs (
	serial TEXT NOT NULL, 
	until INTEGER NOT NULL, 
	CONSTRAINT pk_sign_outs PRIMARY KEY (serial)
);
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
INSERT INTO "staff" VALUES('01a2a88c-9ade-722c-ac44-6c479606d873','admin','Admin','$argon2id$v=19$m=8,t=1,p=1$tR6lhA2UxNK00toq6pxqLg$w2fi2lZrQkOVMuEoIIygV/wA62YRKybQ8bV0Tyq/kzM',1,NULL,0,'biYsX4DjzT3a1Xg_17mQF8U2lC6NESkSsUWk9e4pQmo','2026-12-24 14:55:16.702111');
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
INSERT INTO "subscription_events" VALUES(1,'01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','START','2027-04-01 00:00:00.000000','01a2a88c-9b50-71f6-ae4f-ef185d6f667b','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(2,'01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9d04-75b3-ab2e-d085fd417e90','START','2027-04-01 00:00:00.000000','01a2a88c-9b50-71f6-ae4f-ef185d6f667b','metered','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(3,'01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9d3d-7892-a9bc-2c90c6f4e610','START','2027-04-01 00:00:00.000000','01a2a88c-9b50-71f6-ae4f-ef185d6f667b','reviewed','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(4,'01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9d4e-7920-a7a9-4ba6c9621dfc','START','2027-04-01 00:00:00.000000','01a2a88c-9b50-71f6-ae4f-ef185d6f667b','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(5,'01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-9d9d-790c-a9dc-f52bf667c2c8','START','2027-04-01 00:00:00.000000','01a2a88c-9b50-71f6-ae4f-ef185d6f667b','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(6,'01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','CHANGE','2027-04-16 00:00:00.000000','01a2a88c-9b50-71f6-ae4f-ef185d6f667b','team','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,'IMMEDIATE',NULL);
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
INSERT INTO "subscriptions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','01a2a88c-9b5f-7ead-a17c-d77f54fd554b','01a2a88c-9ca7-7786-aae0-e1bf9c7c3c64',0,'01a2a88c-9ca7-78f3-a4ee-4a3ccb790dd2','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','team','EVERGREEN',1,5000);
INSERT INTO "subscriptions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d04-75b3-ab2e-d085fd417e90','01a2a88c-9bc7-77fb-afba-ebf15e0d5eee','01a2a88c-9d04-794f-ae95-68c9b1ba6fc0',0,'01a2a88c-9d04-75b3-ab2e-d085fd417e90','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','metered','EVERGREEN',1,1000);
INSERT INTO "subscriptions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d3d-7892-a9bc-2c90c6f4e610','01a2a88c-9bea-7696-aacc-5f407769ed73','01a2a88c-9d3d-76e6-aac8-e997fe169d39',0,'01a2a88c-9d3d-7892-a9bc-2c90c6f4e610','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','reviewed','EVERGREEN',1,3000);
INSERT INTO "subscriptions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d4e-7920-a7a9-4ba6c9621dfc','01a2a88c-9c37-7b2c-ae08-1a1c04d64a2b','01a2a88c-9d4e-7d94-ae40-5da2a1afcee6',0,'01a2a88c-9d4e-7920-a7a9-4ba6c9621dfc','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','basic','EVERGREEN',1,2000);
INSERT INTO "subscriptions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d9d-790c-a9dc-f52bf667c2c8','01a2a88c-9c93-7693-ae22-ae864a629fa1','01a2a88c-9d9d-7a5a-a73a-6ae544b53473',0,'01a2a88c-9d9d-790c-a9dc-f52bf667c2c8','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','basic','EVERGREEN',1,2000);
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
INSERT INTO "tenants" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','bob',1,1,'2027-05-10 12:00:00.000000',NULL,'{"name":"Reelhouse","tax_rules":[{"name":"VAT","percent":"20","country":"GB","region":null,"since":"0001-01-01"}]}',NULL,NULL,NULL,NULL,NULL,'2026-12-24 14:55:16.680944');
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
INSERT INTO "tracking_ids" VALUES('01a2a88c-9d04-75b3-ab2e-d085fd417e90','april');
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
INSERT INTO "transactions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9ccf-7b78-a5f8-2d4321b08664','01a2a88c-9cc8-7f88-ac38-5ff1b2e83287',0,'PURCHASE','SUCCESS',2400,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 14:55:17.199134',NULL,1,'01a2a88c-9ba9-7b00-ab3d-53005b437235','cus_7cb37b55706b4621e45b3702','pi_903f88b7efcfcb8debaf53e9',NULL,NULL,NULL,NULL,'2027-04-01',2400);
INSERT INTO "transactions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d17-7c52-aed8-4f4910f944dd','01a2a88c-9d13-7867-ae7e-da37b5b8183c',0,'PURCHASE','SUCCESS',1000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 14:55:17.271819',NULL,1,'01a2a88c-9bdf-7fc5-ad18-db0f3ac65beb','cus_263448af38c113738319c4c5','pi_b8b368e19300a139e534e2ef',NULL,NULL,NULL,NULL,'2027-04-01',1000);
INSERT INTO "transactions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9d64-7885-a22b-9174132b3112','01a2a88c-9d63-7aae-a9c0-6f5b97523daa',0,'PURCHASE','SUCCESS',2000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 14:55:17.349008',NULL,1,'01a2a88c-9c4c-7d2c-a73c-6d1f86223eea','cus_e3da6f027af99ebc956487bf','pi_f45f46dd76cd79f8c2a4c3ac',NULL,NULL,NULL,NULL,'2027-04-01',2000);
INSERT INTO "transactions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9dc5-7c46-a82f-0ad0a8ad4c39','01a2a88c-9dc4-7f56-a773-d4a6c6930681',0,'PURCHASE','SUCCESS',3000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 14:55:17.445570',NULL,1,'01a2a88c-9c20-7886-a4ad-f6c89c85ac3b','cus_65d27a3530e180524bf404e6','pi_ce7a94630fe04ae40c00e1a9',NULL,NULL,NULL,NULL,'2027-04-01',3000);
INSERT INTO "transactions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a006-73d6-a60d-4c56673e15ae','01a2a88c-a000-71fd-aaf0-ed0adf08ae68',0,'PURCHASE','SUCCESS',2000,'2027-04-16 00:00:00.000000','2027-04-02 00:00:00.000000','2026-12-24 14:55:18.022160',NULL,1,'01a2a88c-9c81-79c6-aeac-a3d135f2bf8a','cus_f46e88e3b9be385e9d61f726','pi_f7d994fc7e635e3ca4a7ab8e',NULL,NULL,NULL,NULL,'2027-04-16',2000);
INSERT INTO "transactions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a09d-753a-ae50-3dfa622dff52','01a2a88c-a09b-79a4-a092-b2a74b0ac2ba',0,'PURCHASE','SUCCESS',3000,'2027-04-16 00:00:00.000000','2027-04-16 00:00:00.000000','2026-12-24 14:55:18.173984',NULL,1,'01a2a88c-9ba9-7b00-ab3d-53005b437235','cus_7cb37b55706b4621e45b3702','pi_3aaee79d8eae9fe68150aebf',NULL,NULL,NULL,NULL,'2027-04-16',3000);
INSERT INTO "transactions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a180-7e2a-aa30-ee59f25c9b3c','01a2a88c-a17e-78e0-acb5-8808f249f0cc',0,'PURCHASE','SUCCESS',6000,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-24 14:55:18.401038',NULL,1,'01a2a88c-9ba9-7b00-ab3d-53005b437235','cus_7cb37b55706b4621e45b3702','pi_7cb498637ee27b815bc11524',NULL,NULL,NULL,NULL,'2027-05-01',6000);
INSERT INTO "transactions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a1c8-7139-a125-232ec28baf1a','01a2a88c-a1c4-7992-a3cb-213bc8c9edb7',0,'PURCHASE','SUCCESS',2800,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-24 14:55:18.473069',NULL,1,'01a2a88c-9bdf-7fc5-ad18-db0f3ac65beb','cus_263448af38c113738319c4c5','pi_c044f3c9820629d154111252',NULL,NULL,NULL,NULL,'2027-05-01',2800);
INSERT INTO "transactions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a20d-7732-a0d6-f5c08912059e','01a2a88c-a20b-7c00-a618-5e0bae1181f3',0,'PURCHASE','SUCCESS',2030,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-24 14:55:18.541414',NULL,1,'01a2a88c-9c4c-7d2c-a73c-6d1f86223eea','cus_e3da6f027af99ebc956487bf','pi_ab5cd101ef024994cb362301',NULL,NULL,NULL,NULL,'2027-05-01',2030);
INSERT INTO "transactions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a2c2-74a5-a520-50b9fea50ac0','01a2a88c-a2bd-7329-a42f-9a9a870206be',0,'PURCHASE','SUCCESS',2000,'2027-05-10 00:00:00.000000','2027-05-02 00:00:00.000000','2026-12-24 14:55:18.722153',NULL,1,'01a2a88c-9c81-79c6-aeac-a3d135f2bf8a','cus_f46e88e3b9be385e9d61f726','pi_20cebd02390d6a061418081b',NULL,NULL,NULL,NULL,'2027-05-10',2000);
INSERT INTO "transactions" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-a34f-7461-a898-947c7bf3e593','01a2a88c-a17e-78e0-acb5-8808f249f0cc',1,'REFUND','SUCCESS',1200,'2027-05-10 00:00:00.000000',NULL,'2026-12-24 14:55:18.863694',NULL,1,'01a2a88c-9ba9-7b00-ab3d-53005b437235','cus_7cb37b55706b4621e45b3702','re_172e0c3e7cb5526f08bc85e9',NULL,NULL,NULL,'[["01a2a88c-a157-79c2-aedb-72d440a11ef8",1000]]','2027-05-10',-1200);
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
INSERT INTO "usage_months" VALUES('01a2a88c-9d04-75b3-ab2e-d085fd417e90',24327,'videos','[[1807833600000000,1807833600000000,0,"13","13",null],{"16":[1807833600000000,1807833600000000,0,"13","13",null]}]',0);
INSERT INTO "usage_months" VALUES('01a2a88c-9d04-75b3-ab2e-d085fd417e90',24328,'videos','[[1809907200000000,1809907200000000,0,"3","3",null],{"10":[1809907200000000,1809907200000000,0,"3","3",null]}]',0);
INSERT INTO "usage_months" VALUES('01a2a88c-9d3d-7892-a9bc-2c90c6f4e610',24327,'reports','[[1807833600000000,1807833600000000,0,"2","2",null],{"16":[1807833600000000,1807833600000000,0,"2","2",null]}]',0);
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
INSERT INTO "usage_records" VALUES(1,'01a2a88c-9d04-75b3-ab2e-d085fd417e90','videos','2027-04-16 00:00:00.000000',NULL,'13','april',NULL,NULL);
INSERT INTO "usage_records" VALUES(2,'01a2a88c-9d3d-7892-a9bc-2c90c6f4e610','reports','2027-04-16 00:00:00.000000',NULL,'2',NULL,NULL,NULL);
INSERT INTO "usage_records" VALUES(3,'01a2a88c-9d04-75b3-ab2e-d085fd417e90','videos','2027-05-10 00:00:00.000000',NULL,'3',NULL,NULL,NULL);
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
INSERT INTO "webhook_deliveries" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',1,'01a2a88c-9b3d-791d-ad79-1ac08099cc69',39,'delivered',1,NULL,'[{"at":"2026-12-24T14:55:19.072169Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',2,'01a2a88c-9b3d-791d-ad79-1ac08099cc69',47,'delivered',1,NULL,'[{"at":"2026-12-24T14:55:19.091903Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',3,'01a2a88c-9b3d-791d-ad79-1ac08099cc69',69,'delivered',1,NULL,'[{"at":"2026-12-24T14:55:19.113336Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',4,'01a2a88c-9b3d-791d-ad79-1ac08099cc69',71,'delivered',1,NULL,'[{"at":"2026-12-24T14:55:19.139813Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272',5,'01a2a88c-9b3d-791d-ad79-1ac08099cc69',85,'delivered',1,NULL,'[{"at":"2026-12-24T14:55:19.168645Z","status":200,"error":null,"reply":"Thanks"}]');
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
INSERT INTO "webhook_endpoints" VALUES('01a2a88c-9ac8-7dc0-a6ca-1df9811c9272','01a2a88c-9b3d-791d-ad79-1ac08099cc69','http://127.0.0.1:41731','','["invoice.pending","payment.refunded"]','gAAAAABrLTJU-R2DBTAYGXznjZp07_3CKvZCUzH8aevtCR5JvP_Qn7P_m7rtoGmjMtEls8e6EiCdSP9fUoCWlBOW7fhN-fYV_JGPvpOvKcyXP4ntHNxRWjQJfnpVBap7rdZ7VkDEm810HVgYy1_Y6FCJI62EVzby5w==',0,0,4,'2026-12-24 14:55:16.797853',NULL,NULL);
CREATE INDEX ix_idempotency_keys_created_at ON idempotency_keys (created_at);
CREATE INDEX ix_sign_outs_until ON sign_outs (until);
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
