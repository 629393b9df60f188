-- {"secret_key": "1lWiVUssG9ng6UPNro3hla0lJsHSXNL130vcbrtF68t_dDoKOkuilWtFkZ0boO-r", "webhook_secret": "whsec_ZKRucmAGmgKLNg7AW+zdACzyVqEQiyq9brKR+N0y2KY=", "onward": "2027-06-03", "totals": {"ada": [["24.00", "30.00", "48.00"], ["60.00"]], "ben": [["10.00", "28.00", "-5.00"], ["16.00"]], "cy": [["30.00", "36.00"], ["30.00"]], "dee": [["20.00", "0.00", "20.30"], ["20.00"]], "pat": [["20.00", "20.00"], ["20.00"]], "kit": [["20.00", "20.00"], ["20.00"]]}}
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
INSERT INTO "accounts" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-034e-7c86-aac8-12deb005bd31','ada','2027-04-01 00:00:00.000000',NULL,NULL,'Ada','ada@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'GB',NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_1fe3561cad1165f06fb26949','01a2997f-03ee-7929-a215-59d382a0e4f3','USABLE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,3,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0474-7ee3-a2cf-646819531180','ben','2027-04-01 00:00:00.000000',NULL,NULL,'Ben','ben@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_2cb1a141c440143de808f778','01a2997f-04ba-7242-a8b7-511ae0336cbb','USABLE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,3,500,0,-500,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0537-77c2-a563-328859109b23','cy','2027-04-01 00:00:00.000000',NULL,NULL,'Cy','cy@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_91df8a2cfbbce9ec914752ff','01a2997f-057e-7c90-a2bb-448d6e00c752','USABLE',NULL,'2027-05-01 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,2,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-05b7-797c-ae01-663e97bcb46e','dee','2027-04-01 00:00:00.000000',NULL,NULL,'Dee','dee@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_f605a5df664ad918c6f53ba3','01a2997f-05f0-7f95-a171-df8bed5e085c','USABLE',NULL,'2027-05-01 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,3,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0648-79a1-a9b0-a00f480e3696','pat','2027-04-01 00:00:00.000000',NULL,NULL,'Pat','pat@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',0,0,0,NULL,NULL,'cus_00a7ad3f8234ce66bd36693b','01a2997f-0698-7015-ab2e-a1c0aefa1cea','USABLE',NULL,'2027-05-10 00:00:00.000000','0001-01-01',NULL,NULL,NULL,2,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','kit','2027-04-01 00:00:00.000000',NULL,NULL,'Kit','kit@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,'01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-0648-79a1-a9b0-a00f480e3696',NULL,NULL,'NONE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,2,0,0,0,NULL,NULL,NULL);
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
INSERT INTO "api_keys" VALUES('01a2997f-0289-76bf-aa64-7dae3bccca01','01a2997f-024c-73a0-a476-c86a97e45cc3','bob','d656e6ccde279ba10a5a653139ba7b4c$8ec9e988886070dd9bd279235a7355f6147873e277b10300e7ae6773be21f1c2','','owner','2026-12-21 16:46:07.497747');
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
INSERT INTO "bundles" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0795-784d-ab90-e83f983e4272','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0795-784d-ab90-e83f983e4272','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0b73-7b5e-a4a6-6c558589e0a3','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-0b73-7b5e-a4a6-6c558589e0a3','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0c30-7208-aea0-0d0bb67dfbb6','01a2997f-0537-77c2-a563-328859109b23','01a2997f-0c30-7208-aea0-0d0bb67dfbb6','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0c5f-7ad9-a1d4-64e0bcabc46c','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-0c5f-7ad9-a1d4-64e0bcabc46c','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0d74-7f2c-aacc-2fa6309aa6b6','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-0d74-7f2c-aacc-2fa6309aa6b6','2027-04-01 00:00:00.000000');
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
INSERT INTO "cards" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-03ee-7929-a215-59d382a0e4f3','01a2997f-034e-7c86-aac8-12deb005bd31','pm_4f78db7797a4c205608ad9bf','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-04ba-7242-a8b7-511ae0336cbb','01a2997f-0474-7ee3-a2cf-646819531180','pm_14667116d208bdce9d55455c','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-057e-7c90-a2bb-448d6e00c752','01a2997f-0537-77c2-a563-328859109b23','pm_65edffda33edfe52f22eb94a','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-05f0-7f95-a171-df8bed5e085c','01a2997f-05b7-797c-ae01-663e97bcb46e','pm_4ed12201c965cada8735bc17','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0698-7015-ab2e-a1c0aefa1cea','01a2997f-0648-79a1-a9b0-a00f480e3696','pm_7f49954dd5b3a6e36525ab2a','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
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
INSERT INTO "catalog_versions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-032f-71cb-a3f8-7ffbc17c678c','2020-01-01 00:00:00.000000','<?xml version="1.0" encoding="UTF-8"?>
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
INSERT INTO "counters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','INVOICE',13);
INSERT INTO "counters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','CREDIT_NOTE',2);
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
INSERT INTO "credit_notes" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-154f-79b0-a0c2-08a54ee25703','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-1148-77a9-a57d-2fa1bb25bc7b','CN-0001',1,'2027-05-10',-1200,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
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
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',1,'tenant.created',NULL,'01a2997f-024c-73a0-a476-c86a97e45cc3','2026-12-21 16:46:07.450675','job',NULL,'{"key":"bob","sandbox":true}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',2,'staff.added',NULL,'01a2997f-0276-72d7-a26b-b522d02aa94a','2026-12-21 16:46:07.487012','job',NULL,'{"email":"admin","role":"operator"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',3,'api_key.added',NULL,'01a2997f-0289-76bf-aa64-7dae3bccca01','2026-12-21 16:46:07.498276','job',NULL,'{"key":"bob","role":"owner"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',4,'clock.moved',NULL,'01a2997f-024c-73a0-a476-c86a97e45cc3','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"now":"2026-12-21T16:46:07.516378Z"},"after":{"now":"2027-04-01T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',5,'webhook.added',NULL,'01a2997f-0312-777d-aa8b-991d537b0fa4','2027-04-01 00:00:00.000000','job',NULL,'{"after":{"url":"http://127.0.0.1:40995","description":"","types":["invoice.pending","payment.refunded"]}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',6,'catalog.published',NULL,'01a2997f-032f-71cb-a3f8-7ffbc17c678c','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2020-01-01T00:00:00Z"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',7,'settings.changed',NULL,'01a2997f-024c-73a0-a476-c86a97e45cc3','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"tax_rules":[]},"after":{"tax_rules":[{"name":"VAT","percent":"20","country":"GB","region":null,"since":"0001-01-01"}]}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',8,'account.created','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-034e-7c86-aac8-12deb005bd31','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Ada","external_key":"ada"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',9,'card.added','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-03ee-7929-a215-59d382a0e4f3','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',10,'card.default_changed','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-03ee-7929-a215-59d382a0e4f3','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2997f-03ee-7929-a215-59d382a0e4f3"}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',11,'account.created','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-0474-7ee3-a2cf-646819531180','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Ben","external_key":"ben"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',12,'card.added','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-04ba-7242-a8b7-511ae0336cbb','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',13,'card.default_changed','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-04ba-7242-a8b7-511ae0336cbb','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2997f-04ba-7242-a8b7-511ae0336cbb"}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',14,'account.created','01a2997f-0537-77c2-a563-328859109b23','01a2997f-0537-77c2-a563-328859109b23','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Cy","external_key":"cy"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',15,'card.added','01a2997f-0537-77c2-a563-328859109b23','01a2997f-057e-7c90-a2bb-448d6e00c752','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',16,'card.default_changed','01a2997f-0537-77c2-a563-328859109b23','01a2997f-057e-7c90-a2bb-448d6e00c752','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2997f-057e-7c90-a2bb-448d6e00c752"}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',17,'account.created','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-05b7-797c-ae01-663e97bcb46e','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Dee","external_key":"dee"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',18,'card.added','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-05f0-7f95-a171-df8bed5e085c','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',19,'card.default_changed','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-05f0-7f95-a171-df8bed5e085c','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2997f-05f0-7f95-a171-df8bed5e085c"}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',20,'account.created','01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-0648-79a1-a9b0-a00f480e3696','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Pat","external_key":"pat"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',21,'card.added','01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-0698-7015-ab2e-a1c0aefa1cea','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',22,'card.default_changed','01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-0698-7015-ab2e-a1c0aefa1cea','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2997f-0698-7015-ab2e-a1c0aefa1cea"}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',23,'account.created','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Kit","external_key":"kit"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',24,'account.changed','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"parent_id":null,"payer_id":null},"after":{"parent_id":"01a2997f-0648-79a1-a9b0-a00f480e3696","payer_id":"01a2997f-0648-79a1-a9b0-a00f480e3696"}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',25,'subscription.created','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0795-76ab-a34a-6d540484113b','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',26,'entitlement.changed','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0795-76ab-a34a-6d540484113b','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',27,'invoice.issued','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0796-7a6f-a520-6a4ade7bd046','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0001","currency":"USD","total":"24.00","balance":"24.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',28,'subscription.ordered','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0795-76ab-a34a-6d540484113b','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',29,'invoice.paid','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0796-7a6f-a520-6a4ade7bd046','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0001","currency":"USD","total":"24.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',30,'payment.succeeded','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0816-7421-aa62-574b90b5ca00','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2997f-082e-7049-a54f-ef11f5d347d0","invoice_id":"01a2997f-0796-7a6f-a520-6a4ade7bd046","amount":"24.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',31,'subscription.created','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-0b74-7ed7-a20b-3f25cd17d55b','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"metered","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',32,'entitlement.changed','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-0b74-7ed7-a20b-3f25cd17d55b','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"metered","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',33,'invoice.issued','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-0b74-75bb-a2fd-23fd446821bb','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0002","currency":"USD","total":"10.00","balance":"10.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',34,'subscription.ordered','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-0b74-7ed7-a20b-3f25cd17d55b','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"metered","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',35,'invoice.paid','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-0b74-75bb-a2fd-23fd446821bb','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0002","currency":"USD","total":"10.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',36,'payment.succeeded','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-0bbe-7480-a954-2ec0cb089e74','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2997f-0bc0-74b2-adb2-88933cbc846b","invoice_id":"01a2997f-0b74-75bb-a2fd-23fd446821bb","amount":"10.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',37,'subscription.created','01a2997f-0537-77c2-a563-328859109b23','01a2997f-0c34-78af-ac0b-440237f27474','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"reviewed","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',38,'entitlement.changed','01a2997f-0537-77c2-a563-328859109b23','01a2997f-0c34-78af-ac0b-440237f27474','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"reviewed","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',39,'invoice.pending','01a2997f-0537-77c2-a563-328859109b23','01a2997f-0c34-7be9-a00f-70c1f3e5cf14','2027-04-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"30.00","balance":"0.00","reason":"REVIEW"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',40,'subscription.ordered','01a2997f-0537-77c2-a563-328859109b23','01a2997f-0c34-78af-ac0b-440237f27474','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"reviewed","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',41,'subscription.created','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-0c5f-7d92-a781-fc83e9265807','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',42,'entitlement.changed','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-0c5f-7d92-a781-fc83e9265807','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',43,'invoice.issued','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-0c60-7f83-aefc-82bd04bf63c1','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0003","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',44,'subscription.ordered','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-0c5f-7d92-a781-fc83e9265807','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',45,'invoice.paid','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-0c60-7f83-aefc-82bd04bf63c1','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0003","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',46,'payment.succeeded','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-0ca0-76b5-a581-f3aa10c171d2','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2997f-0caf-7a50-a6f6-32ae967ff1be","invoice_id":"01a2997f-0c60-7f83-aefc-82bd04bf63c1","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',47,'invoice.pending','01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-0d81-72cc-a24c-44ff5c80f46f','2027-04-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"20.00","balance":"0.00","reason":"CHILDREN"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',48,'subscription.created','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-0d74-7267-a221-9cafbdaa36fc','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',49,'entitlement.changed','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-0d74-7267-a221-9cafbdaa36fc','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',50,'invoice.issued','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-0d81-7d87-a0ad-ceddb0555499','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0004","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',51,'subscription.ordered','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-0d74-7267-a221-9cafbdaa36fc','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',52,'invoice.issued','01a2997f-0537-77c2-a563-328859109b23','01a2997f-0c34-7be9-a00f-70c1f3e5cf14','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0005","currency":"USD","total":"30.00","balance":"30.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',53,'invoice.paid','01a2997f-0537-77c2-a563-328859109b23','01a2997f-0c34-7be9-a00f-70c1f3e5cf14','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0005","currency":"USD","total":"30.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',54,'payment.succeeded','01a2997f-0537-77c2-a563-328859109b23','01a2997f-0df2-7895-a941-2c6b6800fc41','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2997f-0df4-7334-adb7-7f0ebb5869d0","invoice_id":"01a2997f-0c34-7be9-a00f-70c1f3e5cf14","amount":"30.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',55,'clock.moved',NULL,'01a2997f-024c-73a0-a476-c86a97e45cc3','2027-04-16 00:00:00.000000','job',NULL,'{"before":{"now":"2027-04-01T00:00:00Z"},"after":{"now":"2027-04-16T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',56,'invoice.issued','01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-0d81-72cc-a24c-44ff5c80f46f','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0006","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',57,'invoice.paid','01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-0d81-72cc-a24c-44ff5c80f46f','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0006","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',58,'invoice.paid','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-0d81-7d87-a0ad-ceddb0555499','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0004","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',59,'payment.succeeded','01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-0f23-7800-ab6a-60c715a0b88f','2027-04-16 00:00:00.000000','job',NULL,'{"transaction_id":"01a2997f-0f2d-7a88-ab19-a62e489f9d99","invoice_id":"01a2997f-0d81-72cc-a24c-44ff5c80f46f","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',60,'subscription.changed','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0795-76ab-a34a-6d540484113b','2027-04-16 00:00:00.000000','job',NULL,'{"before":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1},"after":{"state":"ACTIVE","plan":"team","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',61,'invoice.issued','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0fcd-791f-ad65-2d3e0dc98d77','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0007","currency":"USD","total":"30.00","balance":"30.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',62,'subscription.change_requested','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0795-76ab-a34a-6d540484113b','2027-04-16 00:00:00.000000','job',NULL,'{"effective":"2027-04-16T00:00:00Z","before":{"plan":"basic","quantity":1},"after":{"plan":"team","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',63,'invoice.paid','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0fcd-791f-ad65-2d3e0dc98d77','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0007","currency":"USD","total":"30.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',64,'payment.succeeded','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-1013-709c-a27b-18d29511501f','2027-04-16 00:00:00.000000','job',NULL,'{"transaction_id":"01a2997f-101d-78b9-a504-758d7be64084","invoice_id":"01a2997f-0fcd-791f-ad65-2d3e0dc98d77","amount":"30.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',65,'invoice.issued','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-10e2-7d75-a933-fccf0ab058d4','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0008","currency":"USD","total":"0.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',66,'clock.moved',NULL,'01a2997f-024c-73a0-a476-c86a97e45cc3','2027-05-01 00:00:00.000000','job',NULL,'{"before":{"now":"2027-04-16T00:00:00Z"},"after":{"now":"2027-05-01T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',67,'invoice.issued','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-1148-77a9-a57d-2fa1bb25bc7b','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0009","currency":"USD","total":"60.00","balance":"60.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',68,'invoice.issued','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-114d-76e9-ad31-0fdbe0f91161','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0010","currency":"USD","total":"28.00","balance":"28.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',69,'invoice.pending','01a2997f-0537-77c2-a563-328859109b23','01a2997f-114d-70d7-a19a-b540b970e442','2027-05-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"36.00","balance":"0.00","reason":"REVIEW"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',70,'invoice.issued','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-114d-77eb-a87b-347f095ab2f6','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0011","currency":"USD","total":"20.30","balance":"20.30"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',71,'invoice.pending','01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-114d-79e9-adc9-bfcce511c66a','2027-05-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"20.00","balance":"0.00","reason":"CHILDREN"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',72,'invoice.issued','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-114d-7fe9-ace1-da121d71d1dd','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0012","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',73,'invoice.paid','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-1148-77a9-a57d-2fa1bb25bc7b','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0009","currency":"USD","total":"60.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',74,'payment.succeeded','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-119a-7844-ad35-d96cf35b0ffa','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2997f-119d-7c1e-aef7-c908fd368e0d","invoice_id":"01a2997f-1148-77a9-a57d-2fa1bb25bc7b","amount":"60.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',75,'invoice.paid','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-114d-76e9-ad31-0fdbe0f91161','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0010","currency":"USD","total":"28.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',76,'payment.succeeded','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-1200-73bc-af59-3dea242fbf3c','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2997f-1202-7c8b-ad31-c054018926ba","invoice_id":"01a2997f-114d-76e9-ad31-0fdbe0f91161","amount":"28.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',77,'invoice.paid','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-114d-77eb-a87b-347f095ab2f6','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0011","currency":"USD","total":"20.30","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',78,'payment.succeeded','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-128d-7b90-af94-151c811f536a','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2997f-1290-74c8-ae4b-88a6254ae59d","invoice_id":"01a2997f-114d-77eb-a87b-347f095ab2f6","amount":"20.30","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',79,'clock.moved',NULL,'01a2997f-024c-73a0-a476-c86a97e45cc3','2027-05-10 00:00:00.000000','job',NULL,'{"before":{"now":"2027-05-01T00:00:00Z"},"after":{"now":"2027-05-10T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',80,'invoice.issued','01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-114d-79e9-adc9-bfcce511c66a','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0013","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',81,'invoice.paid','01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-114d-79e9-adc9-bfcce511c66a','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0013","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',82,'invoice.paid','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-114d-7fe9-ace1-da121d71d1dd','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0012","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',83,'payment.succeeded','01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-13a1-749a-a480-2ea5d1945bcb','2027-05-10 00:00:00.000000','job',NULL,'{"transaction_id":"01a2997f-13a5-7213-add3-673db2e6e8a5","invoice_id":"01a2997f-114d-79e9-adc9-bfcce511c66a","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',84,'invoice.adjusted','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-1148-77a9-a57d-2fa1bb25bc7b','2027-05-10 00:00:00.000000','job',NULL,'{"credit_note_id":"01a2997f-154f-79b0-a0c2-08a54ee25703","currency":"USD","amount":"12.00","number":"CN-0001"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',85,'payment.refunded','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-119a-7844-ad35-d96cf35b0ffa','2027-05-10 00:00:00.000000','job',NULL,'{"transaction_id":"01a2997f-14c2-7020-ae4a-7fda4f64b1ee","invoice_id":"01a2997f-1148-77a9-a57d-2fa1bb25bc7b","amount":"12.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',86,'invoice.issued','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-15ac-7ebe-a540-83a0f4e96253','2027-05-10 00:00:00.000000','job',NULL,'{"number":"CN-0002","currency":"USD","total":"-5.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',87,'clock.moved',NULL,'01a2997f-024c-73a0-a476-c86a97e45cc3','2027-05-10 12:00:00.000000','job',NULL,'{"before":{"now":"2027-05-10T00:00:00Z"},"after":{"now":"2027-05-10T12:00:00Z"}}',1);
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
INSERT INTO "figures" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','USD','customers','billed','2027-04-01',13400);
INSERT INTO "figures" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','USD','customers','new','2027-04-01',10000);
INSERT INTO "figures" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','USD','customers','owed','2027-04-01',0);
INSERT INTO "figures" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','USD','customers','subscribers','0001-01-01',5);
INSERT INTO "figures" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','USD','customers','collected','2027-04-01',13400);
INSERT INTO "figures" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','USD','customers','owed','2027-04-16',0);
INSERT INTO "figures" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','USD','customers','expansion','2027-04-01',3000);
INSERT INTO "figures" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','USD','customers','billed','2027-05-01',11130);
INSERT INTO "figures" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','USD','customers','owed','2027-05-01',0);
INSERT INTO "figures" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','USD','customers','collected','2027-05-01',11630);
INSERT INTO "figures" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','USD','customers','owed','2027-05-10',0);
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
	series TEXT, 
	serial INTEGER, 
	particulars TEXT, 
	CONSTRAINT pk_invoices PRIMARY KEY (id), 
	CONSTRAINT fk_invoices_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_invoices_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id), 
	CONSTRAINT uq_invoices_account_id_position UNIQUE (account_id, position), 
	CONSTRAINT uq_invoices_tenant_id_number UNIQUE (tenant_id, number)
);
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0796-7a6f-a520-6a4ade7bd046','01a2997f-034e-7c86-aac8-12deb005bd31',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0001','2027-04-01','2027-04-01',NULL,NULL,1,2400,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',2400,0,'2027-04-30','INVOICE',1,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0b74-75bb-a2fd-23fd446821bb','01a2997f-0474-7ee3-a2cf-646819531180',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0002','2027-04-01','2027-04-01',NULL,NULL,1,1000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',1000,0,'2027-04-30','INVOICE',2,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0c34-7be9-a00f-70c1f3e5cf14','01a2997f-0537-77c2-a563-328859109b23',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0005','2027-04-01','2027-04-01',NULL,NULL,1,3000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',3000,0,'2027-04-30','INVOICE',5,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Cy","email":"cy@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0c60-7f83-aefc-82bd04bf63c1','01a2997f-05b7-797c-ae01-663e97bcb46e',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0003','2027-04-01','2027-04-01',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',2000,0,'2027-04-30','INVOICE',3,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0d81-72cc-a24c-44ff5c80f46f','01a2997f-0648-79a1-a9b0-a00f480e3696',1,'USD','2027-04-01','2027-04-01','COMMITTED','SUMMARY','INV-0006','2027-04-16','2027-04-16',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-01',2000,0,NULL,'INVOICE',6,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Pat","email":"pat@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0d81-7d87-a0ad-ceddb0555499','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0004','2027-04-01','2027-04-01',NULL,NULL,1,0,0,NULL,0,0,0,'01a2997f-0d81-72cc-a24c-44ff5c80f46f','PAID',2000,'2027-04-30',2000,0,'2027-04-30','INVOICE',4,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Kit","email":"kit@example.com"},"locale":"en_US","zone":"UTC","payer":"Pat"}');
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0fcd-791f-ad65-2d3e0dc98d77','01a2997f-034e-7c86-aac8-12deb005bd31',2,'USD','2027-04-16','2027-04-16','COMMITTED','REGULAR','INV-0007','2027-04-16','2027-04-16',NULL,NULL,1,3000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',3000,0,'2027-04-30','INVOICE',7,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-10e2-7d75-a933-fccf0ab058d4','01a2997f-05b7-797c-ae01-663e97bcb46e',2,'USD','2027-04-16','2027-04-16','COMMITTED','REGULAR','INV-0008','2027-04-16','2027-04-16',NULL,NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-04-16',0,0,NULL,'INVOICE',8,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-1148-77a9-a57d-2fa1bb25bc7b','01a2997f-034e-7c86-aac8-12deb005bd31',3,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0009','2027-05-01','2027-05-01',NULL,NULL,1,4800,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',4800,0,'2027-05-31','INVOICE',9,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-114d-76e9-ad31-0fdbe0f91161','01a2997f-0474-7ee3-a2cf-646819531180',2,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0010','2027-05-01','2027-05-01',NULL,NULL,1,2800,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',2800,0,'2027-05-31','INVOICE',10,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-114d-70d7-a19a-b540b970e442','01a2997f-0537-77c2-a563-328859109b23',2,'USD','2027-05-01','2027-05-01','DRAFT','REGULAR',NULL,NULL,NULL,'REVIEW',NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',3600,0,'9999-12-31',NULL,NULL,NULL);
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-114d-77eb-a87b-347f095ab2f6','01a2997f-05b7-797c-ae01-663e97bcb46e',3,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0011','2027-05-01','2027-05-01',NULL,NULL,1,2030,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',2030,0,'2027-05-31','INVOICE',11,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-114d-79e9-adc9-bfcce511c66a','01a2997f-0648-79a1-a9b0-a00f480e3696',2,'USD','2027-05-01','2027-05-01','COMMITTED','SUMMARY','INV-0013','2027-05-10','2027-05-10',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-05-01',2000,0,NULL,'INVOICE',13,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Pat","email":"pat@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-114d-7fe9-ace1-da121d71d1dd','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3',2,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0012','2027-05-01','2027-05-01',NULL,NULL,1,0,0,NULL,0,0,0,'01a2997f-114d-79e9-adc9-bfcce511c66a','PAID',2000,'2027-05-31',2000,0,'2027-05-31','INVOICE',12,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Kit","email":"kit@example.com"},"locale":"en_US","zone":"UTC","payer":"Pat"}');
INSERT INTO "invoices" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-15ac-7ebe-a540-83a0f4e96253','01a2997f-0474-7ee3-a2cf-646819531180',3,'USD','2027-05-10','2027-05-10','COMMITTED','REGULAR','CN-0002','2027-05-10','2027-05-10',NULL,NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-05-10',-500,0,NULL,'CREDIT_NOTE',2,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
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
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',1,'event:27','invoice','01a2997f-034e-7c86-aac8-12deb005bd31','ada@example.com',NULL,'Invoice INV-0001 from Reelhouse','{"paragraphs":["Your invoice for $24.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-0796-7a6f-a520-6a4ade7bd046","facts":[["Invoice","INV-0001"],["Date","Apr 1, 2027"],["Total","$24.00"]],"invoice_id":"01a2997f-0796-7a6f-a520-6a4ade7bd046"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',2,'event:30','receipt','01a2997f-034e-7c86-aac8-12deb005bd31','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $24.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-0796-7a6f-a520-6a4ade7bd046","facts":[["Amount","$24.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0001"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',3,'event:33','invoice','01a2997f-0474-7ee3-a2cf-646819531180','ben@example.com',NULL,'Invoice INV-0002 from Reelhouse','{"paragraphs":["Your invoice for $10.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-0b74-75bb-a2fd-23fd446821bb","facts":[["Invoice","INV-0002"],["Date","Apr 1, 2027"],["Total","$10.00"]],"invoice_id":"01a2997f-0b74-75bb-a2fd-23fd446821bb"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',4,'event:36','receipt','01a2997f-0474-7ee3-a2cf-646819531180','ben@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $10.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-0b74-75bb-a2fd-23fd446821bb","facts":[["Amount","$10.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0002"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',5,'event:43','invoice','01a2997f-05b7-797c-ae01-663e97bcb46e','dee@example.com',NULL,'Invoice INV-0003 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-0c60-7f83-aefc-82bd04bf63c1","facts":[["Invoice","INV-0003"],["Date","Apr 1, 2027"],["Total","$20.00"]],"invoice_id":"01a2997f-0c60-7f83-aefc-82bd04bf63c1"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',6,'event:46','receipt','01a2997f-05b7-797c-ae01-663e97bcb46e','dee@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-0c60-7f83-aefc-82bd04bf63c1","facts":[["Amount","$20.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0003"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',7,'event:52','invoice','01a2997f-0537-77c2-a563-328859109b23','cy@example.com',NULL,'Invoice INV-0005 from Reelhouse','{"paragraphs":["Your invoice for $30.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-0c34-7be9-a00f-70c1f3e5cf14","facts":[["Invoice","INV-0005"],["Date","Apr 1, 2027"],["Total","$30.00"]],"invoice_id":"01a2997f-0c34-7be9-a00f-70c1f3e5cf14"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',8,'event:54','receipt','01a2997f-0537-77c2-a563-328859109b23','cy@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $30.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-0c34-7be9-a00f-70c1f3e5cf14","facts":[["Amount","$30.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0005"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',9,'event:56','invoice','01a2997f-0648-79a1-a9b0-a00f480e3696','pat@example.com',NULL,'Invoice INV-0006 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-0d81-72cc-a24c-44ff5c80f46f","facts":[["Invoice","INV-0006"],["Date","Apr 16, 2027"],["Total","$20.00"]],"invoice_id":"01a2997f-0d81-72cc-a24c-44ff5c80f46f"}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',10,'event:59','receipt','01a2997f-0648-79a1-a9b0-a00f480e3696','pat@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-0d81-72cc-a24c-44ff5c80f46f","facts":[["Amount","$20.00"],["Date","Apr 16, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0006"]]}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',11,'event:61','invoice','01a2997f-034e-7c86-aac8-12deb005bd31','ada@example.com',NULL,'Invoice INV-0007 from Reelhouse','{"paragraphs":["Your invoice for $30.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-0fcd-791f-ad65-2d3e0dc98d77","facts":[["Invoice","INV-0007"],["Date","Apr 16, 2027"],["Total","$30.00"]],"invoice_id":"01a2997f-0fcd-791f-ad65-2d3e0dc98d77"}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',12,'event:64','receipt','01a2997f-034e-7c86-aac8-12deb005bd31','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $30.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-0fcd-791f-ad65-2d3e0dc98d77","facts":[["Amount","$30.00"],["Date","Apr 16, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0007"]]}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',13,'event:67','invoice','01a2997f-034e-7c86-aac8-12deb005bd31','ada@example.com',NULL,'Invoice INV-0009 from Reelhouse','{"paragraphs":["Your invoice for $60.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-1148-77a9-a57d-2fa1bb25bc7b","facts":[["Invoice","INV-0009"],["Date","May 1, 2027"],["Total","$60.00"]],"invoice_id":"01a2997f-1148-77a9-a57d-2fa1bb25bc7b"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',14,'event:68','invoice','01a2997f-0474-7ee3-a2cf-646819531180','ben@example.com',NULL,'Invoice INV-0010 from Reelhouse','{"paragraphs":["Your invoice for $28.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-114d-76e9-ad31-0fdbe0f91161","facts":[["Invoice","INV-0010"],["Date","May 1, 2027"],["Total","$28.00"]],"invoice_id":"01a2997f-114d-76e9-ad31-0fdbe0f91161"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',15,'event:70','invoice','01a2997f-05b7-797c-ae01-663e97bcb46e','dee@example.com',NULL,'Invoice INV-0011 from Reelhouse','{"paragraphs":["Your invoice for $20.30 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-114d-77eb-a87b-347f095ab2f6","facts":[["Invoice","INV-0011"],["Date","May 1, 2027"],["Total","$20.30"]],"invoice_id":"01a2997f-114d-77eb-a87b-347f095ab2f6"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',16,'event:74','receipt','01a2997f-034e-7c86-aac8-12deb005bd31','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $60.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-1148-77a9-a57d-2fa1bb25bc7b","facts":[["Amount","$60.00"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0009"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',17,'event:76','receipt','01a2997f-0474-7ee3-a2cf-646819531180','ben@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $28.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-114d-76e9-ad31-0fdbe0f91161","facts":[["Amount","$28.00"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0010"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',18,'event:78','receipt','01a2997f-05b7-797c-ae01-663e97bcb46e','dee@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.30."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-114d-77eb-a87b-347f095ab2f6","facts":[["Amount","$20.30"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0011"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',19,'event:80','invoice','01a2997f-0648-79a1-a9b0-a00f480e3696','pat@example.com',NULL,'Invoice INV-0013 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-114d-79e9-adc9-bfcce511c66a","facts":[["Invoice","INV-0013"],["Date","May 10, 2027"],["Total","$20.00"]],"invoice_id":"01a2997f-114d-79e9-adc9-bfcce511c66a"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',20,'event:83','receipt','01a2997f-0648-79a1-a9b0-a00f480e3696','pat@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-114d-79e9-adc9-bfcce511c66a","facts":[["Amount","$20.00"],["Date","May 10, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0013"]]}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',21,'event:84','invoice','01a2997f-034e-7c86-aac8-12deb005bd31','ada@example.com',NULL,'Credit note CN-0001 from Reelhouse','{"paragraphs":["We have taken $12.00 off invoice INV-0009. The credit note is attached."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-1148-77a9-a57d-2fa1bb25bc7b","credit_note_id":"01a2997f-154f-79b0-a0c2-08a54ee25703"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',22,'event:85','receipt','01a2997f-034e-7c86-aac8-12deb005bd31','ada@example.com',NULL,'Your refund from Reelhouse','{"paragraphs":["We have refunded $12.00. It can take up to ten working days to reach you."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2997f-1148-77a9-a57d-2fa1bb25bc7b","facts":[["Amount","$12.00"],["Date","May 10, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0009"]]}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',23,'event:86','invoice','01a2997f-0474-7ee3-a2cf-646819531180','ben@example.com',NULL,'Credit note CN-0002 from Reelhouse','{"paragraphs":["We have added $5.00 to your account credit. It goes towards your invoices by itself."],"button":"View credit note","url":"http://127.0.0.1:8080/invoices/01a2997f-15ac-7ebe-a540-83a0f4e96253","invoice_id":"01a2997f-15ac-7ebe-a540-83a0f4e96253"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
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
);
INSERT INTO "lines" VALUES('01a2997f-0796-7a6f-a520-6a4ade7bd046',0,'01a2997f-0796-7d76-a117-93a449a3bdae','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2997f-0795-76ab-a34a-6d540484113b','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2997f-0796-7a6f-a520-6a4ade7bd046',1,'01a2997f-0796-79ba-a9b7-a6bd5875dea7','TAX',400,'VAT 20%','2027-04-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"20.00","tax":"4.00","returned":{}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-0b74-75bb-a2fd-23fd446821bb',0,'01a2997f-0b74-7fb9-ac04-d007a4431a7f','RECURRING',1000,'Metered','2027-04-01','2027-05-01','01a2997f-0b74-7ed7-a20b-3f25cd17d55b','metered','metered-evergreen',NULL,'10','1','Share {"base":"10","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-0c34-7be9-a00f-70c1f3e5cf14',0,'01a2997f-0c35-7e60-a832-3fe6eb8506f3','RECURRING',3000,'Reviewed','2027-04-01','2027-05-01','01a2997f-0c34-78af-ac0b-440237f27474','reviewed','reviewed-evergreen',NULL,'30','1','Share {"base":"30","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-0c60-7f83-aefc-82bd04bf63c1',0,'01a2997f-0c60-7649-a61d-a4e1abb0920a','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2997f-0c5f-7d92-a781-fc83e9265807','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-0d81-72cc-a24c-44ff5c80f46f',0,'01a2997f-0d81-7fc1-a45f-2fb75329781f','PARENT_SUMMARY',2000,'Kit','2027-04-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'01a2997f-06ed-73f0-a7c6-e5f8f1b361e3',NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-0d81-7d87-a0ad-ceddb0555499',0,'01a2997f-0d81-728c-a0b8-da6d2df244fd','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2997f-0d74-7267-a221-9cafbdaa36fc','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-0fcd-791f-ad65-2d3e0dc98d77',0,'01a2997f-0fcd-7048-a275-2d0f1a223b29','FIXED',1000,'Team','2027-04-16',NULL,'01a2997f-0795-76ab-a34a-6d540484113b','team','team-evergreen',NULL,'10','1','Entry {"entered":"2027-04-16"}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2997f-0fcd-791f-ad65-2d3e0dc98d77',1,'01a2997f-0fcd-7693-a842-91717143f427','RECURRING',2500,'Team','2027-04-16','2027-05-01','01a2997f-0795-76ab-a34a-6d540484113b','team','team-evergreen',NULL,'50','1','Share {"base":"50","days":15,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":["CHANGE","IMMEDIATE"],"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2997f-0fcd-791f-ad65-2d3e0dc98d77',2,'01a2997f-0fcd-7eba-a4ec-ed90e953264d','REPAIR_ADJ',-1000,'Basic','2027-04-16','2027-05-01','01a2997f-0795-76ab-a34a-6d540484113b','basic','basic-evergreen',NULL,NULL,NULL,'Share {"base":"20.00","days":15,"of_days":30,"period":null,"in_arrear":false,"reason":["CHANGE","IMMEDIATE"],"capped":false}','01a2997f-0796-7d76-a117-93a449a3bdae',NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2997f-0fcd-791f-ad65-2d3e0dc98d77',3,'01a2997f-0fcd-72e7-af1c-b305643afa70','TAX',500,'VAT 20%','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"25.00","tax":"5.00","returned":{"01a2997f-0796-7a6f-a520-6a4ade7bd046":"-2.00"}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-10e2-7d75-a933-fccf0ab058d4',0,'01a2997f-10e2-7bf9-afd8-38fd3ada4ef1','EXTERNAL_CHARGE',30,'Charge','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-10e2-7d75-a933-fccf0ab058d4',1,'01a2997f-10e2-7250-a5b1-0e87e6a92bbf','CARRIED',-30,'Carried to the next invoice','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-1148-77a9-a57d-2fa1bb25bc7b',0,'01a2997f-1148-72f3-ac8b-2b4839388331','RECURRING',5000,'Team','2027-05-01','2027-06-01','01a2997f-0795-76ab-a34a-6d540484113b','team','team-evergreen',NULL,'50','1','Share {"base":"50","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2997f-1148-77a9-a57d-2fa1bb25bc7b',1,'01a2997f-114c-78ba-a361-4c238fe68202','TAX',1000,'VAT 20%','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"50.00","tax":"10.00","returned":{}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-114d-76e9-ad31-0fdbe0f91161',0,'01a2997f-114d-7fd9-a2f2-dbb29b1594dd','RECURRING',1000,'Metered','2027-05-01','2027-06-01','01a2997f-0b74-7ed7-a20b-3f25cd17d55b','metered','metered-evergreen',NULL,'10','1','Share {"base":"10","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-114d-76e9-ad31-0fdbe0f91161',1,'01a2997f-114d-7592-ab66-d1357a0458ca','USAGE',1800,'Videos','2027-04-01','2027-05-01','01a2997f-0b74-7ed7-a20b-3f25cd17d55b','metered','metered-evergreen','metered-videos',NULL,NULL,'Metered {"type":"CONSUMABLE","policy":"ALL_TIERS","used":{"videos":"13"},"tiers":[{"tier":1,"unit":"videos","unit_title":"Videos","price":"2","size":"1","quantity":"5","invoiced":"0"},{"tier":2,"unit":"videos","unit_title":"Videos","price":"1","size":"1","quantity":"8","invoiced":"0"}],"cost":"18","invoiced":"0","earlier":null,"share":null,"detail":false,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-114d-70d7-a19a-b540b970e442',0,'01a2997f-114d-7ef5-aa02-eda4bb4ba42c','RECURRING',3000,'Reviewed','2027-05-01','2027-06-01','01a2997f-0c34-78af-ac0b-440237f27474','reviewed','reviewed-evergreen',NULL,'30','1','Share {"base":"30","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-114d-70d7-a19a-b540b970e442',1,'01a2997f-114d-791d-a1fe-9bccd4a84948','USAGE',600,'Reports','2027-04-01','2027-05-01','01a2997f-0c34-78af-ac0b-440237f27474','reviewed','reviewed-evergreen','reviewed-reports',NULL,NULL,'Metered {"type":"CONSUMABLE","policy":"ALL_TIERS","used":{"reports":"2"},"tiers":[{"tier":1,"unit":"reports","unit_title":"Reports","price":"3","size":"1","quantity":"2","invoiced":"0"}],"cost":"6","invoiced":"0","earlier":null,"share":null,"detail":false,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-114d-77eb-a87b-347f095ab2f6',0,'01a2997f-114d-7d02-ac6c-2485607cc859','RECURRING',2000,'Basic','2027-05-01','2027-06-01','01a2997f-0c5f-7d92-a781-fc83e9265807','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-114d-77eb-a87b-347f095ab2f6',1,'01a2997f-114d-77f7-a7d9-b08c166b01fa','CARRIED',30,'Carried from an earlier invoice','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-114d-79e9-adc9-bfcce511c66a',0,'01a2997f-114d-7d91-a991-c3887c15f4ab','PARENT_SUMMARY',2000,'Kit','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'01a2997f-06ed-73f0-a7c6-e5f8f1b361e3',NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-114d-7fe9-ace1-da121d71d1dd',0,'01a2997f-114d-722d-aa3f-4b44e6953168','RECURRING',2000,'Basic','2027-05-01','2027-06-01','01a2997f-0d74-7267-a221-9cafbdaa36fc','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-1148-77a9-a57d-2fa1bb25bc7b',2,'01a2997f-154f-79e1-a974-59aaf5693604','ITEM_ADJ',-1000,'Team','2027-05-10','2027-05-10','01a2997f-0795-76ab-a34a-6d540484113b','team','team-evergreen',NULL,NULL,NULL,NULL,'01a2997f-1148-72f3-ac8b-2b4839388331',NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',1,'01a2997f-154f-79b0-a0c2-08a54ee25703');
INSERT INTO "lines" VALUES('01a2997f-1148-77a9-a57d-2fa1bb25bc7b',3,'01a2997f-154f-72d5-aca7-c3cad27b32ba','TAX',-200,'VAT 20%','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"-10.00","tax":"-2.00","returned":{"01a2997f-1148-77a9-a57d-2fa1bb25bc7b":"-2.00"}}',NULL,NULL,NULL,1,'01a2997f-154f-79b0-a0c2-08a54ee25703');
INSERT INTO "lines" VALUES('01a2997f-15ac-7ebe-a540-83a0f4e96253',0,'01a2997f-15af-7c59-af5c-df1fe664b038','CREDIT_ADJ',-500,'Credit','2027-05-10','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2997f-15ac-7ebe-a540-83a0f4e96253',1,'01a2997f-15af-78ca-a151-d815290579c0','CBA_ADJ',500,'Added to account credit','2027-05-10','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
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
INSERT INTO "logins" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0e89-7f0d-a35a-86323c2664da','01a2997f-034e-7c86-aac8-12deb005bd31','ada@example.com','$argon2id$v=19$m=8,t=1,p=1$fMOYjXWOCW8DczELG+balg$w+m2pa1zImSdGXneFu1c8pOKq31NLazpSktQF1g/EeQ','2026-12-21 16:46:10.564306','KrIS3S1226ilaUlVgmfohSzB40oUn0wa1ebHy49ssMk');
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
INSERT INTO "orders" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-07b9-7a7b-aba8-5db7df846456','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0795-76ab-a34a-6d540484113b',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0b8c-75d6-a2af-c7383dda4129','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-0b74-7ed7-a20b-3f25cd17d55b',0,NULL,'PURCHASE','metered',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0c40-73d7-a08f-4706450f39cf','01a2997f-0537-77c2-a563-328859109b23','01a2997f-0c34-78af-ac0b-440237f27474',0,NULL,'PURCHASE','reviewed',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0c6b-7c35-ac04-bbd65cf26d8c','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-0c5f-7d92-a781-fc83e9265807',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0d87-7106-a6b4-11282dd32fec','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-0d74-7267-a221-9cafbdaa36fc',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0fea-7de4-a337-fcd198da6143','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0795-76ab-a34a-6d540484113b',1,'01a2997f-07b9-7a7b-aba8-5db7df846456','CHANGE','team',1,'2027-04-16 00:00:00.000000','2027-04-16 00:00:00.000000','job',NULL);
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
INSERT INTO "payments" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0816-7421-aa62-574b90b5ca00','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0796-7a6f-a520-6a4ade7bd046',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0bbe-7480-a954-2ec0cb089e74','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-0b74-75bb-a2fd-23fd446821bb',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0ca0-76b5-a581-f3aa10c171d2','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-0c60-7f83-aefc-82bd04bf63c1',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0df2-7895-a941-2c6b6800fc41','01a2997f-0537-77c2-a563-328859109b23','01a2997f-0c34-7be9-a00f-70c1f3e5cf14',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0f23-7800-ab6a-60c715a0b88f','01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-0d81-72cc-a24c-44ff5c80f46f',NULL,0,1,'USD',NULL,'2027-04-16 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-1013-709c-a27b-18d29511501f','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0fcd-791f-ad65-2d3e0dc98d77',NULL,0,1,'USD',NULL,'2027-04-16 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-119a-7844-ad35-d96cf35b0ffa','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-1148-77a9-a57d-2fa1bb25bc7b',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-1200-73bc-af59-3dea242fbf3c','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-114d-76e9-ad31-0fdbe0f91161',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-128d-7b90-af94-151c811f536a','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-114d-77eb-a87b-347f095ab2f6',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-13a1-749a-a480-2ea5d1945bcb','01a2997f-0648-79a1-a9b0-a00f480e3696','01a2997f-114d-79e9-adc9-bfcce511c66a',NULL,0,1,'USD',NULL,'2027-05-10 00:00:00.000000');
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
INSERT INTO "reminder_runs" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','2027-05-10 00:00:00.000000');
CREATE TABLE search_words (
	account_id TEXT NOT NULL, 
	word TEXT NOT NULL, 
	tenant_id TEXT NOT NULL, 
	CONSTRAINT pk_search_words PRIMARY KEY (account_id, word), 
	CONSTRAINT fk_search_words_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_search_words_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
INSERT INTO "search_words" VALUES('01a2997f-034e-7c86-aac8-12deb005bd31','example.com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-034e-7c86-aac8-12deb005bd31','ada','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-034e-7c86-aac8-12deb005bd31','ada@example.com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-034e-7c86-aac8-12deb005bd31','com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-0474-7ee3-a2cf-646819531180','example.com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-0474-7ee3-a2cf-646819531180','ben@example.com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-0474-7ee3-a2cf-646819531180','ben','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-0474-7ee3-a2cf-646819531180','com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-0537-77c2-a563-328859109b23','cy','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-0537-77c2-a563-328859109b23','cy@example.com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-0537-77c2-a563-328859109b23','example.com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-0537-77c2-a563-328859109b23','com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-05b7-797c-ae01-663e97bcb46e','example.com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-05b7-797c-ae01-663e97bcb46e','dee','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-05b7-797c-ae01-663e97bcb46e','dee@example.com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-05b7-797c-ae01-663e97bcb46e','com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-0648-79a1-a9b0-a00f480e3696','example.com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-0648-79a1-a9b0-a00f480e3696','pat','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-0648-79a1-a9b0-a00f480e3696','pat@example.com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-0648-79a1-a9b0-a00f480e3696','com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','kit','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','example.com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','com','01a2997f-024c-73a0-a476-c86a97e45cc3');
INSERT INTO "search_words" VALUES('01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','kit@example.com','01a2997f-024c-73a0-a476-c86a97e45cc3');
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
INSERT INTO "shifts" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',1,'01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0795-76ab-a34a-6d540484113b','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',2,'01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-0b74-7ed7-a20b-3f25cd17d55b','2027-04-01 00:00:00.000000','USD','metered',0,1000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',3,'01a2997f-0537-77c2-a563-328859109b23','01a2997f-0c34-78af-ac0b-440237f27474','2027-04-01 00:00:00.000000','USD','reviewed',0,3000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',4,'01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-0c5f-7d92-a781-fc83e9265807','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',5,'01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-0d74-7267-a221-9cafbdaa36fc','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',6,'01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0795-76ab-a34a-6d540484113b','2027-04-16 00:00:00.000000','USD','team',2000,5000,'2027-04-16','expansion');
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
INSERT INTO "staff" VALUES('01a2997f-0276-72d7-a26b-b522d02aa94a','admin','Admin','$argon2id$v=19$m=8,t=1,p=1$v/uNoFnXgzcYTfsYaRwEHA$13gBZJctVr8XZifZRRs4Pm1iQjzXJVt1IHJmAQXfLAw',1,NULL,0,'uaEgmcSAHcnyKS1TW_nnu_9baLEHfurRncdHjrfoTr0','2026-12-21 16:46:07.485963');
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
INSERT INTO "subscription_events" VALUES(1,'01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0795-76ab-a34a-6d540484113b','START','2027-04-01 00:00:00.000000','01a2997f-032f-71cb-a3f8-7ffbc17c678c','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(2,'01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-0b74-7ed7-a20b-3f25cd17d55b','START','2027-04-01 00:00:00.000000','01a2997f-032f-71cb-a3f8-7ffbc17c678c','metered','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(3,'01a2997f-0537-77c2-a563-328859109b23','01a2997f-0c34-78af-ac0b-440237f27474','START','2027-04-01 00:00:00.000000','01a2997f-032f-71cb-a3f8-7ffbc17c678c','reviewed','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(4,'01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-0c5f-7d92-a781-fc83e9265807','START','2027-04-01 00:00:00.000000','01a2997f-032f-71cb-a3f8-7ffbc17c678c','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(5,'01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-0d74-7267-a221-9cafbdaa36fc','START','2027-04-01 00:00:00.000000','01a2997f-032f-71cb-a3f8-7ffbc17c678c','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(6,'01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0795-76ab-a34a-6d540484113b','CHANGE','2027-04-16 00:00:00.000000','01a2997f-032f-71cb-a3f8-7ffbc17c678c','team','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,'IMMEDIATE',NULL);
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
INSERT INTO "subscriptions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0795-76ab-a34a-6d540484113b','01a2997f-034e-7c86-aac8-12deb005bd31','01a2997f-0795-784d-ab90-e83f983e4272',0,'01a2997f-0795-76ab-a34a-6d540484113b','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','team','EVERGREEN',1,5000);
INSERT INTO "subscriptions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0b74-7ed7-a20b-3f25cd17d55b','01a2997f-0474-7ee3-a2cf-646819531180','01a2997f-0b73-7b5e-a4a6-6c558589e0a3',0,'01a2997f-0b74-7ed7-a20b-3f25cd17d55b','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','metered','EVERGREEN',1,1000);
INSERT INTO "subscriptions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0c34-78af-ac0b-440237f27474','01a2997f-0537-77c2-a563-328859109b23','01a2997f-0c30-7208-aea0-0d0bb67dfbb6',0,'01a2997f-0c34-78af-ac0b-440237f27474','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','reviewed','EVERGREEN',1,3000);
INSERT INTO "subscriptions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0c5f-7d92-a781-fc83e9265807','01a2997f-05b7-797c-ae01-663e97bcb46e','01a2997f-0c5f-7ad9-a1d4-64e0bcabc46c',0,'01a2997f-0c5f-7d92-a781-fc83e9265807','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','basic','EVERGREEN',1,2000);
INSERT INTO "subscriptions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0d74-7267-a221-9cafbdaa36fc','01a2997f-06ed-73f0-a7c6-e5f8f1b361e3','01a2997f-0d74-7f2c-aacc-2fa6309aa6b6',0,'01a2997f-0d74-7267-a221-9cafbdaa36fc','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','basic','EVERGREEN',1,2000);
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
INSERT INTO "tenants" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','bob',1,1,'2027-05-10 12:00:00.000000',NULL,'{"name":"Reelhouse","tax_rules":[{"name":"VAT","percent":"20","country":"GB","region":null,"since":"0001-01-01"}]}',NULL,NULL,NULL,NULL,NULL,'2026-12-21 16:46:07.449427');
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
INSERT INTO "tracking_ids" VALUES('01a2997f-0b74-7ed7-a20b-3f25cd17d55b','april');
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
INSERT INTO "transactions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-082e-7049-a54f-ef11f5d347d0','01a2997f-0816-7421-aa62-574b90b5ca00',0,'PURCHASE','SUCCESS',2400,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-21 16:46:08.942472',NULL,1,'01a2997f-03ee-7929-a215-59d382a0e4f3','cus_1fe3561cad1165f06fb26949','pi_e6498f9c9ca32a43f1c4970b',NULL,NULL,NULL,NULL,'2027-04-01',2400);
INSERT INTO "transactions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0bc0-74b2-adb2-88933cbc846b','01a2997f-0bbe-7480-a954-2ec0cb089e74',0,'PURCHASE','SUCCESS',1000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-21 16:46:09.856189',NULL,1,'01a2997f-04ba-7242-a8b7-511ae0336cbb','cus_2cb1a141c440143de808f778','pi_7229023fbbca883943769dbb',NULL,NULL,NULL,NULL,'2027-04-01',1000);
INSERT INTO "transactions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0caf-7a50-a6f6-32ae967ff1be','01a2997f-0ca0-76b5-a581-f3aa10c171d2',0,'PURCHASE','SUCCESS',2000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-21 16:46:10.095300',NULL,1,'01a2997f-05f0-7f95-a171-df8bed5e085c','cus_f605a5df664ad918c6f53ba3','pi_f2fdafcb2e196c390a2fe8a0',NULL,NULL,NULL,NULL,'2027-04-01',2000);
INSERT INTO "transactions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0df4-7334-adb7-7f0ebb5869d0','01a2997f-0df2-7895-a941-2c6b6800fc41',0,'PURCHASE','SUCCESS',3000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-21 16:46:10.420139',NULL,1,'01a2997f-057e-7c90-a2bb-448d6e00c752','cus_91df8a2cfbbce9ec914752ff','pi_722ab03b2ec99236f14ff48d',NULL,NULL,NULL,NULL,'2027-04-01',3000);
INSERT INTO "transactions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0f2d-7a88-ab19-a62e489f9d99','01a2997f-0f23-7800-ab6a-60c715a0b88f',0,'PURCHASE','SUCCESS',2000,'2027-04-16 00:00:00.000000','2027-04-02 00:00:00.000000','2026-12-21 16:46:10.733635',NULL,1,'01a2997f-0698-7015-ab2e-a1c0aefa1cea','cus_00a7ad3f8234ce66bd36693b','pi_e03d0833a584cfb067fd357f',NULL,NULL,NULL,NULL,'2027-04-16',2000);
INSERT INTO "transactions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-101d-78b9-a504-758d7be64084','01a2997f-1013-709c-a27b-18d29511501f',0,'PURCHASE','SUCCESS',3000,'2027-04-16 00:00:00.000000','2027-04-16 00:00:00.000000','2026-12-21 16:46:10.973301',NULL,1,'01a2997f-03ee-7929-a215-59d382a0e4f3','cus_1fe3561cad1165f06fb26949','pi_c57ef13ca6ed50c28c4eb556',NULL,NULL,NULL,NULL,'2027-04-16',3000);
INSERT INTO "transactions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-119d-7c1e-aef7-c908fd368e0d','01a2997f-119a-7844-ad35-d96cf35b0ffa',0,'PURCHASE','SUCCESS',6000,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-21 16:46:11.357069',NULL,1,'01a2997f-03ee-7929-a215-59d382a0e4f3','cus_1fe3561cad1165f06fb26949','pi_651f30c08e680c774c128456',NULL,NULL,NULL,NULL,'2027-05-01',6000);
INSERT INTO "transactions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-1202-7c8b-ad31-c054018926ba','01a2997f-1200-73bc-af59-3dea242fbf3c',0,'PURCHASE','SUCCESS',2800,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-21 16:46:11.458689',NULL,1,'01a2997f-04ba-7242-a8b7-511ae0336cbb','cus_2cb1a141c440143de808f778','pi_91bd597a1e21108476d55c3b',NULL,NULL,NULL,NULL,'2027-05-01',2800);
INSERT INTO "transactions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-1290-74c8-ae4b-88a6254ae59d','01a2997f-128d-7b90-af94-151c811f536a',0,'PURCHASE','SUCCESS',2030,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-21 16:46:11.600298',NULL,1,'01a2997f-05f0-7f95-a171-df8bed5e085c','cus_f605a5df664ad918c6f53ba3','pi_57aa4ae4a2a2145a51cd09e9',NULL,NULL,NULL,NULL,'2027-05-01',2030);
INSERT INTO "transactions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-13a5-7213-add3-673db2e6e8a5','01a2997f-13a1-749a-a480-2ea5d1945bcb',0,'PURCHASE','SUCCESS',2000,'2027-05-10 00:00:00.000000','2027-05-02 00:00:00.000000','2026-12-21 16:46:11.878485',NULL,1,'01a2997f-0698-7015-ab2e-a1c0aefa1cea','cus_00a7ad3f8234ce66bd36693b','pi_5ba98343432f5597a3e22bce',NULL,NULL,NULL,NULL,'2027-05-10',2000);
INSERT INTO "transactions" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-14c2-7020-ae4a-7fda4f64b1ee','01a2997f-119a-7844-ad35-d96cf35b0ffa',1,'REFUND','SUCCESS',1200,'2027-05-10 00:00:00.000000',NULL,'2026-12-21 16:46:12.162295',NULL,1,'01a2997f-03ee-7929-a215-59d382a0e4f3','cus_1fe3561cad1165f06fb26949','re_876afbaa44f94362e98618a5',NULL,NULL,NULL,'[["01a2997f-1148-72f3-ac8b-2b4839388331",1000]]','2027-05-10',-1200);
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
);
INSERT INTO "usage_months" VALUES('01a2997f-0b74-7ed7-a20b-3f25cd17d55b',24327,'videos','{"16":[1807833600000000,1807833600000000,0,"13","13",null]}',0);
INSERT INTO "usage_months" VALUES('01a2997f-0c34-78af-ac0b-440237f27474',24327,'reports','{"16":[1807833600000000,1807833600000000,0,"2","2",null]}',0);
INSERT INTO "usage_months" VALUES('01a2997f-0b74-7ed7-a20b-3f25cd17d55b',24328,'videos','{"10":[1809907200000000,1809907200000000,0,"3","3",null]}',0);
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
INSERT INTO "usage_records" VALUES(1,'01a2997f-0b74-7ed7-a20b-3f25cd17d55b','videos','2027-04-16 00:00:00.000000',NULL,'13','april',NULL,NULL);
INSERT INTO "usage_records" VALUES(2,'01a2997f-0c34-78af-ac0b-440237f27474','reports','2027-04-16 00:00:00.000000',NULL,'2',NULL,NULL,NULL);
INSERT INTO "usage_records" VALUES(3,'01a2997f-0b74-7ed7-a20b-3f25cd17d55b','videos','2027-05-10 00:00:00.000000',NULL,'3',NULL,NULL,NULL);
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
INSERT INTO "webhook_deliveries" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',1,'01a2997f-0312-777d-aa8b-991d537b0fa4',39,'delivered',1,NULL,'[{"at":"2026-12-21T16:46:12.551016Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',2,'01a2997f-0312-777d-aa8b-991d537b0fa4',47,'delivered',1,NULL,'[{"at":"2026-12-21T16:46:12.594083Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',3,'01a2997f-0312-777d-aa8b-991d537b0fa4',69,'delivered',1,NULL,'[{"at":"2026-12-21T16:46:12.646571Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',4,'01a2997f-0312-777d-aa8b-991d537b0fa4',71,'delivered',1,NULL,'[{"at":"2026-12-21T16:46:12.698841Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3',5,'01a2997f-0312-777d-aa8b-991d537b0fa4',85,'delivered',1,NULL,'[{"at":"2026-12-21T16:46:12.735872Z","status":200,"error":null,"reply":"Thanks"}]');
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
INSERT INTO "webhook_endpoints" VALUES('01a2997f-024c-73a0-a476-c86a97e45cc3','01a2997f-0312-777d-aa8b-991d537b0fa4','http://127.0.0.1:40995','','["invoice.pending","payment.refunded"]','gAAAAABrKVfPUyTgFnzDvLJ778uYhCHip3f7xQwlCCqsmtlKPyx6dIUCSSRZFXfZPPCwELkzUFYXHo7K920L0H0H3K6W_ZONwHef1PrQMCSGgpkDnf8lk31_qa2Nyp2jPvC4FKWvrZC9h2rNlGQVHd_kGslO616z1g==',0,0,4,'2026-12-21 16:46:07.634312',NULL,NULL);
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
