-- {"secret_key": "_KtFNNO-iiYTtVPoK1c_Syf17WlqYjAu9PrIkzYMQcUZu_CfCLmQriAlyXExlnug", "webhook_secret": "whsec_flvDvPlgwz5d49xLS0UsJHqq3sqelCxWHF2AJVWvvlQ=", "onward": "2027-06-03", "totals": {"ada": [["24.00", "30.00", "48.00"], ["60.00"]], "ben": [["10.00", "28.00", "-5.00"], ["16.00"]], "cy": [["30.00", "36.00"], ["30.00"]], "dee": [["20.00", "0.00", "20.30"], ["20.00"]], "pat": [["20.00", "20.00"], ["20.00"]], "kit": [["20.00", "20.00"], ["20.00"]]}}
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
INSERT INTO "accounts" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-2db2-7ab3-addc-88eec52b85ba','ada','2027-04-01 00:00:00.000000',NULL,NULL,'Ada','ada@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'GB',NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_670cd4ade744c0f2ee6c9b71','01a2a87a-2e0c-70d5-a5b0-1430980fd266','USABLE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,3,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-2e53-7c62-aafc-83a511e33aa0','ben','2027-04-01 00:00:00.000000',NULL,NULL,'Ben','ben@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_733fea6f3eda41be48d88641','01a2a87a-2e79-7c95-a8ec-0afa7a7954a0','USABLE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,3,500,0,-500,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','cy','2027-04-01 00:00:00.000000',NULL,NULL,'Cy','cy@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_ab377d5eb12f4cc317c65917','01a2a87a-2ebd-7881-afc4-14847527f0db','USABLE',NULL,'2027-05-01 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,2,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-2edd-7841-acd8-525c9ef12d26','dee','2027-04-01 00:00:00.000000',NULL,NULL,'Dee','dee@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,NULL,NULL,'cus_9baa9fa5b4dc86134c982159','01a2a87a-2f43-7125-a5cd-d7b7107aa3b4','USABLE',NULL,'2027-05-01 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,3,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-2f6c-7ad5-a89f-00989787e870','pat','2027-04-01 00:00:00.000000',NULL,NULL,'Pat','pat@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',0,0,0,NULL,NULL,'cus_72f17f46ea0f08fde9e1d4d8','01a2a87a-2fab-7695-a9c7-cc0d45369772','USABLE',NULL,'2027-05-10 00:00:00.000000','0001-01-01',NULL,NULL,NULL,2,0,0,0,NULL,'2027-06-01 00:00:00.000000',NULL);
INSERT INTO "accounts" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','kit','2027-04-01 00:00:00.000000',NULL,NULL,'Kit','kit@example.com',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en_US','USD','UTC',1,0,0,'01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-2f6c-7ad5-a89f-00989787e870',NULL,NULL,'NONE',NULL,'2027-05-10 00:00:00.000000','2027-05-01','2027-05-01',NULL,NULL,2,0,0,0,NULL,NULL,NULL);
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
INSERT INTO "api_keys" VALUES('01a2a87a-2cf9-7998-acdc-57ac1b3f634c','01a2a87a-2ccb-707d-ac36-de7b988bd262','bob','320cf1f023434af323f5386815bec417$ab397746ca42b93c55713077739481d7a1e57ccd265a10aff5c31791b65ddd48','','owner','2026-12-24 14:35:08.921214');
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
INSERT INTO "bundles" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-300a-7eb6-ae68-b039f4fbe0af','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7eb6-ae68-b039f4fbe0af','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-30c9-7e00-a020-31dc014f80d7','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-30c9-7e00-a020-31dc014f80d7','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3150-768c-ac0a-c10dd8ecc33a','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3150-768c-ac0a-c10dd8ecc33a','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3169-76c5-a3a0-66dc720dafe7','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3169-76c5-a3a0-66dc720dafe7','2027-04-01 00:00:00.000000');
INSERT INTO "bundles" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-31d8-7737-a12a-d93d8b467f80','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-31d8-7737-a12a-d93d8b467f80','2027-04-01 00:00:00.000000');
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
INSERT INTO "cards" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-2e0c-70d5-a5b0-1430980fd266','01a2a87a-2db2-7ab3-addc-88eec52b85ba','pm_833fd7133f6ad2ea1aadcd5f','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-2e79-7c95-a8ec-0afa7a7954a0','01a2a87a-2e53-7c62-aafc-83a511e33aa0','pm_406e0d7f1e1ecb9928bf3eac','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-2ebd-7881-afc4-14847527f0db','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','pm_24f1a75007706078f8d90ef0','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-2f43-7125-a5cd-d7b7107aa3b4','01a2a87a-2edd-7841-acd8-525c9ef12d26','pm_34f17a9f8ed4946170aec5e8','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
INSERT INTO "cards" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-2fab-7695-a9c7-cc0d45369772','01a2a87a-2f6c-7ad5-a89f-00989787e870','pm_231ef55a915b982230f422d8','visa','4242',12,2034,0,'2027-04-01 00:00:00.000000',NULL);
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
INSERT INTO "catalog_versions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-2d96-722c-a7e4-fb210cc9aa20','2020-01-01 00:00:00.000000','<?xml version="1.0" encoding="UTF-8"?>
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
INSERT INTO "counters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','INVOICE',13);
INSERT INTO "counters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','CREDIT_NOTE',2);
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
INSERT INTO "credit_notes" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-386f-7ca0-a1e2-c383c75c77c6','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-3566-76c6-a426-f9a610100e24','CN-0001',1,'2027-05-10',-1200,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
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
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',1,'tenant.created',NULL,'01a2a87a-2ccb-707d-ac36-de7b988bd262','2026-12-24 14:35:08.876684','job',NULL,'{"key":"bob","sandbox":true}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',2,'staff.added',NULL,'01a2a87a-2cf0-7adc-a57b-9547e3c4ee85','2026-12-24 14:35:08.913230','job',NULL,'{"email":"admin","role":"operator"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',3,'api_key.added',NULL,'01a2a87a-2cf9-7998-acdc-57ac1b3f634c','2026-12-24 14:35:08.921833','job',NULL,'{"key":"bob","role":"owner"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',4,'clock.moved',NULL,'01a2a87a-2ccb-707d-ac36-de7b988bd262','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"now":"2026-12-24T14:35:08.929429Z"},"after":{"now":"2027-04-01T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',5,'webhook.added',NULL,'01a2a87a-2d7c-78fe-a823-433f60e8720f','2027-04-01 00:00:00.000000','job',NULL,'{"after":{"url":"http://127.0.0.1:34693","description":"","types":["invoice.pending","payment.refunded"]}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',6,'catalog.published',NULL,'01a2a87a-2d96-722c-a7e4-fb210cc9aa20','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2020-01-01T00:00:00Z"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',7,'settings.changed',NULL,'01a2a87a-2ccb-707d-ac36-de7b988bd262','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"tax_rules":[]},"after":{"tax_rules":[{"name":"VAT","percent":"20","country":"GB","region":null,"since":"0001-01-01"}]}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',8,'account.created','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-2db2-7ab3-addc-88eec52b85ba','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Ada","external_key":"ada"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',9,'card.added','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-2e0c-70d5-a5b0-1430980fd266','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',10,'card.default_changed','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-2e0c-70d5-a5b0-1430980fd266','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a87a-2e0c-70d5-a5b0-1430980fd266"}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',11,'account.created','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-2e53-7c62-aafc-83a511e33aa0','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Ben","external_key":"ben"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',12,'card.added','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-2e79-7c95-a8ec-0afa7a7954a0','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',13,'card.default_changed','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-2e79-7c95-a8ec-0afa7a7954a0','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a87a-2e79-7c95-a8ec-0afa7a7954a0"}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',14,'account.created','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Cy","external_key":"cy"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',15,'card.added','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-2ebd-7881-afc4-14847527f0db','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',16,'card.default_changed','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-2ebd-7881-afc4-14847527f0db','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a87a-2ebd-7881-afc4-14847527f0db"}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',17,'account.created','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-2edd-7841-acd8-525c9ef12d26','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Dee","external_key":"dee"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',18,'card.added','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-2f43-7125-a5cd-d7b7107aa3b4','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',19,'card.default_changed','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-2f43-7125-a5cd-d7b7107aa3b4','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a87a-2f43-7125-a5cd-d7b7107aa3b4"}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',20,'account.created','01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-2f6c-7ad5-a89f-00989787e870','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Pat","external_key":"pat"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',21,'card.added','01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-2fab-7695-a9c7-cc0d45369772','2027-04-01 00:00:00.000000','job',NULL,'{"brand":"visa","last4":"4242"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',22,'card.default_changed','01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-2fab-7695-a9c7-cc0d45369772','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"card_id":null},"after":{"card_id":"01a2a87a-2fab-7695-a9c7-cc0d45369772"}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',23,'account.created','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','2027-04-01 00:00:00.000000','job',NULL,'{"name":"Kit","external_key":"kit"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',24,'account.changed','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','2027-04-01 00:00:00.000000','job',NULL,'{"before":{"parent_id":null,"payer_id":null},"after":{"parent_id":"01a2a87a-2f6c-7ad5-a89f-00989787e870","payer_id":"01a2a87a-2f6c-7ad5-a89f-00989787e870"}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',25,'subscription.created','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7779-a342-f9b60736efcf','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',26,'entitlement.changed','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7779-a342-f9b60736efcf','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',27,'invoice.issued','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7e84-abba-49b9fe15e745','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0001","currency":"USD","total":"24.00","balance":"24.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',28,'subscription.ordered','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7779-a342-f9b60736efcf','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',29,'invoice.paid','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7e84-abba-49b9fe15e745','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0001","currency":"USD","total":"24.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',30,'payment.succeeded','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-3054-7fab-a1e3-b6191ab63198','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a87a-305c-73da-a94c-f4bfe3beb222","invoice_id":"01a2a87a-300a-7e84-abba-49b9fe15e745","amount":"24.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',31,'subscription.created','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-30c9-775c-a209-4ccbcb0f92ba','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"metered","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',32,'entitlement.changed','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-30c9-775c-a209-4ccbcb0f92ba','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"metered","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',33,'invoice.issued','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-30c9-7113-a376-d4c7af684a7c','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0002","currency":"USD","total":"10.00","balance":"10.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',34,'subscription.ordered','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-30c9-775c-a209-4ccbcb0f92ba','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"metered","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',35,'invoice.paid','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-30c9-7113-a376-d4c7af684a7c','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0002","currency":"USD","total":"10.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',36,'payment.succeeded','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-30f1-7dda-a267-4d5de37862a9','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a87a-30f8-7f83-a275-9c4cf88cc257","invoice_id":"01a2a87a-30c9-7113-a376-d4c7af684a7c","amount":"10.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',37,'subscription.created','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3150-7ff1-af8e-f9e06554c782','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"reviewed","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',38,'entitlement.changed','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3150-7ff1-af8e-f9e06554c782','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"reviewed","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',39,'invoice.pending','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3150-7808-a7f8-2946dc8cdec6','2027-04-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"30.00","balance":"0.00","reason":"REVIEW"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',40,'subscription.ordered','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3150-7ff1-af8e-f9e06554c782','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"reviewed","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',41,'subscription.created','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3169-7d94-ae74-949fbe4a70b2','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',42,'entitlement.changed','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3169-7d94-ae74-949fbe4a70b2','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',43,'invoice.issued','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3169-7499-af75-39472f491fda','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0003","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',44,'subscription.ordered','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3169-7d94-ae74-949fbe4a70b2','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',45,'invoice.paid','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3169-7499-af75-39472f491fda','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0003","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',46,'payment.succeeded','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3199-7934-ade0-22a857c6e4bf','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a87a-319b-74f4-a0ac-2c11436fb812","invoice_id":"01a2a87a-3169-7499-af75-39472f491fda","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',47,'invoice.pending','01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-31d8-7c1e-a0bb-f22e75e14ce7','2027-04-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"20.00","balance":"0.00","reason":"CHILDREN"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',48,'subscription.created','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-31d8-7b37-ab79-b99941b7559d','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',49,'entitlement.changed','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-31d8-7b37-ab79-b99941b7559d','2027-04-01 00:00:00.000000','job',NULL,'{"before":null,"after":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',50,'invoice.issued','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-31d8-7a7b-a71b-094870dca8f0','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0004","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',51,'subscription.ordered','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-31d8-7b37-ab79-b99941b7559d','2027-04-01 00:00:00.000000','job',NULL,'{"effective":"2027-04-01T00:00:00Z","before":null,"after":{"plan":"basic","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',52,'invoice.issued','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3150-7808-a7f8-2946dc8cdec6','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0005","currency":"USD","total":"30.00","balance":"30.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',53,'invoice.paid','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3150-7808-a7f8-2946dc8cdec6','2027-04-01 00:00:00.000000','job',NULL,'{"number":"INV-0005","currency":"USD","total":"30.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',54,'payment.succeeded','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3219-7806-a09e-75660e412740','2027-04-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a87a-321e-7573-a355-bf9b2adfeb55","invoice_id":"01a2a87a-3150-7808-a7f8-2946dc8cdec6","amount":"30.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',55,'clock.moved',NULL,'01a2a87a-2ccb-707d-ac36-de7b988bd262','2027-04-16 00:00:00.000000','job',NULL,'{"before":{"now":"2027-04-01T00:00:00Z"},"after":{"now":"2027-04-16T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',56,'invoice.issued','01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-31d8-7c1e-a0bb-f22e75e14ce7','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0006","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',57,'invoice.paid','01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-31d8-7c1e-a0bb-f22e75e14ce7','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0006","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',58,'invoice.paid','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-31d8-7a7b-a71b-094870dca8f0','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0004","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',59,'payment.succeeded','01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-3413-71f1-aa79-4cb983adae61','2027-04-16 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a87a-3415-75a2-ab73-6452ce2f0118","invoice_id":"01a2a87a-31d8-7c1e-a0bb-f22e75e14ce7","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',60,'subscription.changed','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7779-a342-f9b60736efcf','2027-04-16 00:00:00.000000','job',NULL,'{"before":{"state":"ACTIVE","plan":"basic","phase":"EVERGREEN","quantity":1},"after":{"state":"ACTIVE","plan":"team","phase":"EVERGREEN","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',61,'invoice.issued','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-347d-7d22-aa26-7d5cf593f094','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0007","currency":"USD","total":"30.00","balance":"30.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',62,'subscription.change_requested','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7779-a342-f9b60736efcf','2027-04-16 00:00:00.000000','job',NULL,'{"effective":"2027-04-16T00:00:00Z","before":{"plan":"basic","quantity":1},"after":{"plan":"team","quantity":1}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',63,'invoice.paid','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-347d-7d22-aa26-7d5cf593f094','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0007","currency":"USD","total":"30.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',64,'payment.succeeded','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-34a6-7b45-a101-6a347b377c40','2027-04-16 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a87a-34a7-74e4-ab4d-1f86f8e9e54f","invoice_id":"01a2a87a-347d-7d22-aa26-7d5cf593f094","amount":"30.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',65,'invoice.issued','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3525-7d02-ae77-fd0cd1847b32','2027-04-16 00:00:00.000000','job',NULL,'{"number":"INV-0008","currency":"USD","total":"0.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',66,'clock.moved',NULL,'01a2a87a-2ccb-707d-ac36-de7b988bd262','2027-05-01 00:00:00.000000','job',NULL,'{"before":{"now":"2027-04-16T00:00:00Z"},"after":{"now":"2027-05-01T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',67,'invoice.issued','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-3566-76c6-a426-f9a610100e24','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0009","currency":"USD","total":"60.00","balance":"60.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',68,'invoice.issued','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-3566-7ba1-a20b-7ef183946e45','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0010","currency":"USD","total":"28.00","balance":"28.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',69,'invoice.pending','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3566-78be-ae6d-c0d12826a13f','2027-05-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"36.00","balance":"0.00","reason":"REVIEW"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',70,'invoice.issued','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3566-7bb3-a057-efc7e903eed3','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0011","currency":"USD","total":"20.30","balance":"20.30"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',71,'invoice.pending','01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-3566-7942-abf9-41272734b866','2027-05-01 00:00:00.000000','job',NULL,'{"number":null,"currency":"USD","total":"20.00","balance":"0.00","reason":"CHILDREN"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',72,'invoice.issued','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-3566-703e-a629-2d9a881da1ae','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0012","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',73,'invoice.paid','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-3566-76c6-a426-f9a610100e24','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0009","currency":"USD","total":"60.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',74,'payment.succeeded','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-3594-725d-a897-a3d79c4ede88','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a87a-3596-7880-a550-40efff334c5b","invoice_id":"01a2a87a-3566-76c6-a426-f9a610100e24","amount":"60.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',75,'invoice.paid','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-3566-7ba1-a20b-7ef183946e45','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0010","currency":"USD","total":"28.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',76,'payment.succeeded','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-35e2-7009-aa26-98ca9783e86d','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a87a-35eb-7a68-a255-ae80bc48659f","invoice_id":"01a2a87a-3566-7ba1-a20b-7ef183946e45","amount":"28.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',77,'invoice.paid','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3566-7bb3-a057-efc7e903eed3','2027-05-01 00:00:00.000000','job',NULL,'{"number":"INV-0011","currency":"USD","total":"20.30","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',78,'payment.succeeded','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3650-7857-aa45-c599b79aec7a','2027-05-01 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a87a-365c-7760-a900-d92e3955d9d9","invoice_id":"01a2a87a-3566-7bb3-a057-efc7e903eed3","amount":"20.30","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',79,'clock.moved',NULL,'01a2a87a-2ccb-707d-ac36-de7b988bd262','2027-05-10 00:00:00.000000','job',NULL,'{"before":{"now":"2027-05-01T00:00:00Z"},"after":{"now":"2027-05-10T00:00:00Z"}}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',80,'invoice.issued','01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-3566-7942-abf9-41272734b866','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0013","currency":"USD","total":"20.00","balance":"20.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',81,'invoice.paid','01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-3566-7942-abf9-41272734b866','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0013","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',82,'invoice.paid','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-3566-703e-a629-2d9a881da1ae','2027-05-10 00:00:00.000000','job',NULL,'{"number":"INV-0012","currency":"USD","total":"20.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',83,'payment.succeeded','01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-3754-7e83-a2c9-caf0aa421dd4','2027-05-10 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a87a-3755-7fb8-a9b5-cff449371bd1","invoice_id":"01a2a87a-3566-7942-abf9-41272734b866","amount":"20.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',84,'invoice.adjusted','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-3566-76c6-a426-f9a610100e24','2027-05-10 00:00:00.000000','job',NULL,'{"credit_note_id":"01a2a87a-386f-7ca0-a1e2-c383c75c77c6","currency":"USD","amount":"12.00","number":"CN-0001"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',85,'payment.refunded','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-3594-725d-a897-a3d79c4ede88','2027-05-10 00:00:00.000000','job',NULL,'{"transaction_id":"01a2a87a-3834-745c-a33b-43de440ae3fd","invoice_id":"01a2a87a-3566-76c6-a426-f9a610100e24","amount":"12.00","currency":"USD","automatic":true,"message":null}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',86,'invoice.issued','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-38ac-7f18-a60d-a3e2f611f8a0','2027-05-10 00:00:00.000000','job',NULL,'{"number":"CN-0002","currency":"USD","total":"-5.00","balance":"0.00"}',1);
INSERT INTO "events" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',87,'clock.moved',NULL,'01a2a87a-2ccb-707d-ac36-de7b988bd262','2027-05-10 12:00:00.000000','job',NULL,'{"before":{"now":"2027-05-10T00:00:00Z"},"after":{"now":"2027-05-10T12:00:00Z"}}',1);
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
INSERT INTO "figures" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','USD','customers','billed','2027-04-01',13400);
INSERT INTO "figures" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','USD','customers','new','2027-04-01',10000);
INSERT INTO "figures" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','USD','customers','owed','2027-04-01',0);
INSERT INTO "figures" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','USD','customers','subscribers','0001-01-01',5);
INSERT INTO "figures" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','USD','customers','collected','2027-04-01',13400);
INSERT INTO "figures" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','USD','customers','owed','2027-04-16',0);
INSERT INTO "figures" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','USD','customers','expansion','2027-04-01',3000);
INSERT INTO "figures" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','USD','customers','billed','2027-05-01',11130);
INSERT INTO "figures" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','USD','customers','owed','2027-05-01',0);
INSERT INTO "figures" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','USD','customers','collected','2027-05-01',11630);
INSERT INTO "figures" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','USD','customers','owed','2027-05-10',0);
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
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-300a-7e84-abba-49b9fe15e745','01a2a87a-2db2-7ab3-addc-88eec52b85ba',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0001','2027-04-01','2027-04-01',NULL,NULL,1,2400,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',2400,0,'2027-04-30',NULL,'INVOICE',1,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-30c9-7113-a376-d4c7af684a7c','01a2a87a-2e53-7c62-aafc-83a511e33aa0',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0002','2027-04-01','2027-04-01',NULL,NULL,1,1000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',1000,0,'2027-04-30',NULL,'INVOICE',2,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3150-7808-a7f8-2946dc8cdec6','01a2a87a-2e92-7605-abd3-fc5bbe0e0763',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0005','2027-04-01','2027-04-01',NULL,NULL,1,3000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',3000,0,'2027-04-30',NULL,'INVOICE',5,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Cy","email":"cy@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3169-7499-af75-39472f491fda','01a2a87a-2edd-7841-acd8-525c9ef12d26',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0003','2027-04-01','2027-04-01',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',2000,0,'2027-04-30',NULL,'INVOICE',3,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-31d8-7c1e-a0bb-f22e75e14ce7','01a2a87a-2f6c-7ad5-a89f-00989787e870',1,'USD','2027-04-01','2027-04-01','COMMITTED','SUMMARY','INV-0006','2027-04-16','2027-04-16',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-01',2000,0,NULL,NULL,'INVOICE',6,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Pat","email":"pat@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-31d8-7a7b-a71b-094870dca8f0','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5',1,'USD','2027-04-01','2027-04-01','COMMITTED','REGULAR','INV-0004','2027-04-01','2027-04-01',NULL,NULL,1,0,0,NULL,0,0,0,'01a2a87a-31d8-7c1e-a0bb-f22e75e14ce7','PAID',2000,'2027-04-30',2000,0,'2027-04-30',NULL,'INVOICE',4,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Kit","email":"kit@example.com"},"locale":"en_US","zone":"UTC","payer":"Pat"}');
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-347d-7d22-aa26-7d5cf593f094','01a2a87a-2db2-7ab3-addc-88eec52b85ba',2,'USD','2027-04-16','2027-04-16','COMMITTED','REGULAR','INV-0007','2027-04-16','2027-04-16',NULL,NULL,1,3000,0,NULL,0,0,0,NULL,NULL,0,'2027-04-30',3000,0,'2027-04-30','2027-04-30','INVOICE',7,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3525-7d02-ae77-fd0cd1847b32','01a2a87a-2edd-7841-acd8-525c9ef12d26',2,'USD','2027-04-16','2027-04-16','COMMITTED','REGULAR','INV-0008','2027-04-16','2027-04-16',NULL,NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-04-16',0,0,NULL,NULL,'INVOICE',8,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3566-76c6-a426-f9a610100e24','01a2a87a-2db2-7ab3-addc-88eec52b85ba',3,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0009','2027-05-01','2027-05-01',NULL,NULL,1,4800,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',4800,0,'2027-05-31','2027-05-31','INVOICE',9,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ada","country":"GB","email":"ada@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3566-7ba1-a20b-7ef183946e45','01a2a87a-2e53-7c62-aafc-83a511e33aa0',2,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0010','2027-05-01','2027-05-01',NULL,NULL,1,2800,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',2800,0,'2027-05-31','2027-04-30','INVOICE',10,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3566-78be-ae6d-c0d12826a13f','01a2a87a-2e92-7605-abd3-fc5bbe0e0763',2,'USD','2027-05-01','2027-05-01','DRAFT','REGULAR',NULL,NULL,NULL,'REVIEW',NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',3600,0,'9999-12-31','9999-12-31',NULL,NULL,NULL);
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3566-7bb3-a057-efc7e903eed3','01a2a87a-2edd-7841-acd8-525c9ef12d26',3,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0011','2027-05-01','2027-05-01',NULL,NULL,1,2030,0,NULL,0,0,0,NULL,NULL,0,'2027-05-31',2030,0,'2027-05-31',NULL,'INVOICE',11,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Dee","email":"dee@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3566-7942-abf9-41272734b866','01a2a87a-2f6c-7ad5-a89f-00989787e870',2,'USD','2027-05-01','2027-05-01','COMMITTED','SUMMARY','INV-0013','2027-05-10','2027-05-10',NULL,NULL,1,2000,0,NULL,0,0,0,NULL,NULL,0,'2027-05-01',2000,0,NULL,NULL,'INVOICE',13,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Pat","email":"pat@example.com"},"locale":"en_US","zone":"UTC"}');
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3566-703e-a629-2d9a881da1ae','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5',2,'USD','2027-05-01','2027-05-01','COMMITTED','REGULAR','INV-0012','2027-05-01','2027-05-01',NULL,NULL,1,0,0,NULL,0,0,0,'01a2a87a-3566-7942-abf9-41272734b866','PAID',2000,'2027-05-31',2000,0,'2027-05-31',NULL,'INVOICE',12,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Kit","email":"kit@example.com"},"locale":"en_US","zone":"UTC","payer":"Pat"}');
INSERT INTO "invoices" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-38ac-7f18-a60d-a3e2f611f8a0','01a2a87a-2e53-7c62-aafc-83a511e33aa0',3,'USD','2027-05-10','2027-05-10','COMMITTED','REGULAR','CN-0002','2027-05-10','2027-05-10',NULL,NULL,1,0,0,NULL,0,0,0,NULL,NULL,0,'2027-05-10',-500,0,NULL,NULL,'CREDIT_NOTE',2,'{"seller":{"name":"Reelhouse"},"buyer":{"name":"Ben","email":"ben@example.com"},"locale":"en_US","zone":"UTC"}');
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
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',1,'event:27','invoice','01a2a87a-2db2-7ab3-addc-88eec52b85ba','ada@example.com',NULL,'Invoice INV-0001 from Reelhouse','{"paragraphs":["Your invoice for $24.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-300a-7e84-abba-49b9fe15e745","facts":[["Invoice","INV-0001"],["Date","Apr 1, 2027"],["Total","$24.00"]],"invoice_id":"01a2a87a-300a-7e84-abba-49b9fe15e745"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',2,'event:30','receipt','01a2a87a-2db2-7ab3-addc-88eec52b85ba','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $24.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-300a-7e84-abba-49b9fe15e745","facts":[["Amount","$24.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0001"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',3,'event:33','invoice','01a2a87a-2e53-7c62-aafc-83a511e33aa0','ben@example.com',NULL,'Invoice INV-0002 from Reelhouse','{"paragraphs":["Your invoice for $10.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-30c9-7113-a376-d4c7af684a7c","facts":[["Invoice","INV-0002"],["Date","Apr 1, 2027"],["Total","$10.00"]],"invoice_id":"01a2a87a-30c9-7113-a376-d4c7af684a7c"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',4,'event:36','receipt','01a2a87a-2e53-7c62-aafc-83a511e33aa0','ben@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $10.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-30c9-7113-a376-d4c7af684a7c","facts":[["Amount","$10.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0002"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',5,'event:43','invoice','01a2a87a-2edd-7841-acd8-525c9ef12d26','dee@example.com',NULL,'Invoice INV-0003 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3169-7499-af75-39472f491fda","facts":[["Invoice","INV-0003"],["Date","Apr 1, 2027"],["Total","$20.00"]],"invoice_id":"01a2a87a-3169-7499-af75-39472f491fda"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',6,'event:46','receipt','01a2a87a-2edd-7841-acd8-525c9ef12d26','dee@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3169-7499-af75-39472f491fda","facts":[["Amount","$20.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0003"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',7,'event:52','invoice','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','cy@example.com',NULL,'Invoice INV-0005 from Reelhouse','{"paragraphs":["Your invoice for $30.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3150-7808-a7f8-2946dc8cdec6","facts":[["Invoice","INV-0005"],["Date","Apr 1, 2027"],["Total","$30.00"]],"invoice_id":"01a2a87a-3150-7808-a7f8-2946dc8cdec6"}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',8,'event:54','receipt','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','cy@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $30.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3150-7808-a7f8-2946dc8cdec6","facts":[["Amount","$30.00"],["Date","Apr 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0005"]]}','read',NULL,'2027-04-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',9,'event:56','invoice','01a2a87a-2f6c-7ad5-a89f-00989787e870','pat@example.com',NULL,'Invoice INV-0006 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-31d8-7c1e-a0bb-f22e75e14ce7","facts":[["Invoice","INV-0006"],["Date","Apr 16, 2027"],["Total","$20.00"]],"invoice_id":"01a2a87a-31d8-7c1e-a0bb-f22e75e14ce7"}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',10,'event:59','receipt','01a2a87a-2f6c-7ad5-a89f-00989787e870','pat@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-31d8-7c1e-a0bb-f22e75e14ce7","facts":[["Amount","$20.00"],["Date","Apr 16, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0006"]]}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',11,'event:61','invoice','01a2a87a-2db2-7ab3-addc-88eec52b85ba','ada@example.com',NULL,'Invoice INV-0007 from Reelhouse','{"paragraphs":["Your invoice for $30.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-347d-7d22-aa26-7d5cf593f094","facts":[["Invoice","INV-0007"],["Date","Apr 16, 2027"],["Total","$30.00"]],"invoice_id":"01a2a87a-347d-7d22-aa26-7d5cf593f094"}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',12,'event:64','receipt','01a2a87a-2db2-7ab3-addc-88eec52b85ba','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $30.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-347d-7d22-aa26-7d5cf593f094","facts":[["Amount","$30.00"],["Date","Apr 16, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0007"]]}','read',NULL,'2027-04-16 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',13,'event:67','invoice','01a2a87a-2db2-7ab3-addc-88eec52b85ba','ada@example.com',NULL,'Invoice INV-0009 from Reelhouse','{"paragraphs":["Your invoice for $60.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3566-76c6-a426-f9a610100e24","facts":[["Invoice","INV-0009"],["Date","May 1, 2027"],["Total","$60.00"]],"invoice_id":"01a2a87a-3566-76c6-a426-f9a610100e24"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',14,'event:68','invoice','01a2a87a-2e53-7c62-aafc-83a511e33aa0','ben@example.com',NULL,'Invoice INV-0010 from Reelhouse','{"paragraphs":["Your invoice for $28.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3566-7ba1-a20b-7ef183946e45","facts":[["Invoice","INV-0010"],["Date","May 1, 2027"],["Total","$28.00"]],"invoice_id":"01a2a87a-3566-7ba1-a20b-7ef183946e45"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',15,'event:70','invoice','01a2a87a-2edd-7841-acd8-525c9ef12d26','dee@example.com',NULL,'Invoice INV-0011 from Reelhouse','{"paragraphs":["Your invoice for $20.30 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3566-7bb3-a057-efc7e903eed3","facts":[["Invoice","INV-0011"],["Date","May 1, 2027"],["Total","$20.30"]],"invoice_id":"01a2a87a-3566-7bb3-a057-efc7e903eed3"}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',16,'event:74','receipt','01a2a87a-2db2-7ab3-addc-88eec52b85ba','ada@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $60.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3566-76c6-a426-f9a610100e24","facts":[["Amount","$60.00"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0009"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',17,'event:76','receipt','01a2a87a-2e53-7c62-aafc-83a511e33aa0','ben@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $28.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3566-7ba1-a20b-7ef183946e45","facts":[["Amount","$28.00"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0010"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',18,'event:78','receipt','01a2a87a-2edd-7841-acd8-525c9ef12d26','dee@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.30."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3566-7bb3-a057-efc7e903eed3","facts":[["Amount","$20.30"],["Date","May 1, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0011"]]}','read',NULL,'2027-05-01 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',19,'event:80','invoice','01a2a87a-2f6c-7ad5-a89f-00989787e870','pat@example.com',NULL,'Invoice INV-0013 from Reelhouse','{"paragraphs":["Your invoice for $20.00 is attached. There is nothing left to pay."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3566-7942-abf9-41272734b866","facts":[["Invoice","INV-0013"],["Date","May 10, 2027"],["Total","$20.00"]],"invoice_id":"01a2a87a-3566-7942-abf9-41272734b866"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',20,'event:83','receipt','01a2a87a-2f6c-7ad5-a89f-00989787e870','pat@example.com',NULL,'Your receipt from Reelhouse','{"paragraphs":["Thank you. We have received your payment of $20.00."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3566-7942-abf9-41272734b866","facts":[["Amount","$20.00"],["Date","May 10, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0013"]]}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',21,'event:84','invoice','01a2a87a-2db2-7ab3-addc-88eec52b85ba','ada@example.com',NULL,'Credit note CN-0001 from Reelhouse','{"paragraphs":["We have taken $12.00 off invoice INV-0009. The credit note is attached."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3566-76c6-a426-f9a610100e24","credit_note_id":"01a2a87a-386f-7ca0-a1e2-c383c75c77c6"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',22,'event:85','receipt','01a2a87a-2db2-7ab3-addc-88eec52b85ba','ada@example.com',NULL,'Your refund from Reelhouse','{"paragraphs":["We have refunded $12.00. It can take up to ten working days to reach you."],"button":"View invoice","url":"http://127.0.0.1:8080/invoices/01a2a87a-3566-76c6-a426-f9a610100e24","facts":[["Amount","$12.00"],["Date","May 10, 2027"],["Card","Visa ending in 4242"],["Invoice","INV-0009"]]}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
INSERT INTO "letters" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',23,'event:86','invoice','01a2a87a-2e53-7c62-aafc-83a511e33aa0','ben@example.com',NULL,'Credit note CN-0002 from Reelhouse','{"paragraphs":["We have added $5.00 to your account credit. It goes towards your invoices by itself."],"button":"View credit note","url":"http://127.0.0.1:8080/invoices/01a2a87a-38ac-7f18-a60d-a3e2f611f8a0","invoice_id":"01a2a87a-38ac-7f18-a60d-a3e2f611f8a0"}','read',NULL,'2027-05-10 00:00:00.000000',NULL,'kept',0,0,NULL,NULL,NULL);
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
INSERT INTO "lines" VALUES('01a2a87a-300a-7e84-abba-49b9fe15e745',0,'01a2a87a-300a-74fa-a41f-8f87c46741ac','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2a87a-300a-7779-a342-f9b60736efcf','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-300a-7e84-abba-49b9fe15e745',1,'01a2a87a-300a-7b6c-aa63-71f8bcac9924','TAX',400,'VAT 20%','2027-04-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"20.00","tax":"4.00","returned":{}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-30c9-7113-a376-d4c7af684a7c',0,'01a2a87a-30c9-7799-add5-5e13be61b1fc','RECURRING',1000,'Metered','2027-04-01','2027-05-01','01a2a87a-30c9-775c-a209-4ccbcb0f92ba','metered','metered-evergreen',NULL,'10','1','Share {"base":"10","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3150-7808-a7f8-2946dc8cdec6',0,'01a2a87a-3150-76f2-a55e-f23d2b9cb9bd','RECURRING',3000,'Reviewed','2027-04-01','2027-05-01','01a2a87a-3150-7ff1-af8e-f9e06554c782','reviewed','reviewed-evergreen',NULL,'30','1','Share {"base":"30","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3169-7499-af75-39472f491fda',0,'01a2a87a-3169-79e1-a6d3-a81f70dc9b69','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2a87a-3169-7d94-ae74-949fbe4a70b2','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-31d8-7a7b-a71b-094870dca8f0',0,'01a2a87a-31d8-7e48-a8e8-60008ef27010','RECURRING',2000,'Basic','2027-04-01','2027-05-01','01a2a87a-31d8-7b37-ab79-b99941b7559d','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":30,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-31d8-7c1e-a0bb-f22e75e14ce7',0,'01a2a87a-31d8-76e4-a178-e68d4dcd205a','PARENT_SUMMARY',2000,'Kit','2027-04-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5',NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-347d-7d22-aa26-7d5cf593f094',0,'01a2a87a-347d-7065-abaa-19a5ac9e00fb','FIXED',1000,'Team','2027-04-16',NULL,'01a2a87a-300a-7779-a342-f9b60736efcf','team','team-evergreen',NULL,'10','1','Entry {"entered":"2027-04-16"}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-347d-7d22-aa26-7d5cf593f094',1,'01a2a87a-347d-7560-a737-4ed50930d1a1','RECURRING',2500,'Team','2027-04-16','2027-05-01','01a2a87a-300a-7779-a342-f9b60736efcf','team','team-evergreen',NULL,'50','1','Share {"base":"50","days":15,"of_days":30,"period":"MONTHLY","in_arrear":false,"reason":["CHANGE","IMMEDIATE"],"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-347d-7d22-aa26-7d5cf593f094',2,'01a2a87a-347d-7a82-a0b8-20b8d2be46ff','REPAIR_ADJ',-1000,'Basic','2027-04-16','2027-05-01','01a2a87a-300a-7779-a342-f9b60736efcf','basic','basic-evergreen',NULL,NULL,NULL,'Share {"base":"20.00","days":15,"of_days":30,"period":null,"in_arrear":false,"reason":["CHANGE","IMMEDIATE"],"capped":false}','01a2a87a-300a-74fa-a41f-8f87c46741ac',NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-347d-7d22-aa26-7d5cf593f094',3,'01a2a87a-347d-7f4e-aab3-0e8e1124f01f','TAX',500,'VAT 20%','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"25.00","tax":"5.00","returned":{"01a2a87a-300a-7e84-abba-49b9fe15e745":"-2.00"}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3525-7d02-ae77-fd0cd1847b32',0,'01a2a87a-3525-75dc-ad4e-ea36f7c5e1e1','EXTERNAL_CHARGE',30,'Charge','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3525-7d02-ae77-fd0cd1847b32',1,'01a2a87a-3525-7200-ae05-ad510200822c','CARRIED',-30,'Carried to the next invoice','2027-04-16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3566-703e-a629-2d9a881da1ae',0,'01a2a87a-3566-7c70-abf9-2cbbfd4a59af','RECURRING',2000,'Basic','2027-05-01','2027-06-01','01a2a87a-31d8-7b37-ab79-b99941b7559d','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3566-76c6-a426-f9a610100e24',0,'01a2a87a-3566-7c18-ad45-011c22e1c8e0','RECURRING',5000,'Team','2027-05-01','2027-06-01','01a2a87a-300a-7779-a342-f9b60736efcf','team','team-evergreen',NULL,'50','1','Share {"base":"50","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3566-76c6-a426-f9a610100e24',1,'01a2a87a-3566-7cc3-a0f4-557a411f0f34','TAX',1000,'VAT 20%','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"50.00","tax":"10.00","returned":{}}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3566-76c6-a426-f9a610100e24',2,'01a2a87a-386f-7e86-a99f-0203db55a8c4','ITEM_ADJ',-1000,'Team','2027-05-10','2027-05-10','01a2a87a-300a-7779-a342-f9b60736efcf','team','team-evergreen',NULL,NULL,NULL,NULL,'01a2a87a-3566-7c18-ad45-011c22e1c8e0',NULL,'[{"name":"VAT","percent":"20","included":false,"note":null}]',1,'01a2a87a-386f-7ca0-a1e2-c383c75c77c6');
INSERT INTO "lines" VALUES('01a2a87a-3566-76c6-a426-f9a610100e24',3,'01a2a87a-386f-7d7e-a597-adc5b6ac5cef','TAX',-200,'VAT 20%','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Taxed {"rate":{"name":"VAT","percent":"20","included":false,"note":null},"net":"-10.00","tax":"-2.00","returned":{"01a2a87a-3566-76c6-a426-f9a610100e24":"-2.00"}}',NULL,NULL,NULL,1,'01a2a87a-386f-7ca0-a1e2-c383c75c77c6');
INSERT INTO "lines" VALUES('01a2a87a-3566-78be-ae6d-c0d12826a13f',0,'01a2a87a-3566-73fb-a342-3da1a5cef101','RECURRING',3000,'Reviewed','2027-05-01','2027-06-01','01a2a87a-3150-7ff1-af8e-f9e06554c782','reviewed','reviewed-evergreen',NULL,'30','1','Share {"base":"30","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3566-78be-ae6d-c0d12826a13f',1,'01a2a87a-3566-78e2-ab81-e8381eeffbc6','USAGE',600,'Reports','2027-04-01','2027-05-01','01a2a87a-3150-7ff1-af8e-f9e06554c782','reviewed','reviewed-evergreen','reviewed-reports',NULL,NULL,'Metered {"type":"CONSUMABLE","policy":"ALL_TIERS","used":{"reports":"2"},"tiers":[{"tier":1,"unit":"reports","unit_title":"Reports","price":"3","size":"1","quantity":"2","invoiced":"0"}],"cost":"6","invoiced":"0","earlier":null,"share":null,"detail":false,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3566-7942-abf9-41272734b866',0,'01a2a87a-3566-76ff-a541-d263f2ed8478','PARENT_SUMMARY',2000,'Kit','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5',NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3566-7ba1-a20b-7ef183946e45',0,'01a2a87a-3566-7ff2-a855-064000c4dbe3','RECURRING',1000,'Metered','2027-05-01','2027-06-01','01a2a87a-30c9-775c-a209-4ccbcb0f92ba','metered','metered-evergreen',NULL,'10','1','Share {"base":"10","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3566-7ba1-a20b-7ef183946e45',1,'01a2a87a-3566-73c7-a97a-c7da824c4636','USAGE',1800,'Videos','2027-04-01','2027-05-01','01a2a87a-30c9-775c-a209-4ccbcb0f92ba','metered','metered-evergreen','metered-videos',NULL,NULL,'Metered {"type":"CONSUMABLE","policy":"ALL_TIERS","used":{"videos":"13"},"tiers":[{"tier":1,"unit":"videos","unit_title":"Videos","price":"2","size":"1","quantity":"5","invoiced":"0"},{"tier":2,"unit":"videos","unit_title":"Videos","price":"1","size":"1","quantity":"8","invoiced":"0"}],"cost":"18","invoiced":"0","earlier":null,"share":null,"detail":false,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3566-7bb3-a057-efc7e903eed3',0,'01a2a87a-3566-7e38-a7b2-dad6bde9158d','RECURRING',2000,'Basic','2027-05-01','2027-06-01','01a2a87a-3169-7d94-ae74-949fbe4a70b2','basic','basic-evergreen',NULL,'20','1','Share {"base":"20","days":31,"of_days":31,"period":"MONTHLY","in_arrear":false,"reason":null,"capped":false}',NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-3566-7bb3-a057-efc7e903eed3',1,'01a2a87a-3566-7372-ae0a-290bd1348f46','CARRIED',30,'Carried from an earlier invoice','2027-05-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-38ac-7f18-a60d-a3e2f611f8a0',0,'01a2a87a-38ac-785b-a6ee-562c154ce4eb','CREDIT_ADJ',-500,'Credit','2027-05-10','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "lines" VALUES('01a2a87a-38ac-7f18-a60d-a3e2f611f8a0',1,'01a2a87a-38ac-73a5-ab95-6cb9ed8f90be','CBA_ADJ',500,'Added to account credit','2027-05-10','2027-05-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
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
INSERT INTO "logins" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3264-71be-a09c-74def32b1458','01a2a87a-2db2-7ab3-addc-88eec52b85ba','ada@example.com','$argon2id$v=19$m=8,t=1,p=1$p7A7DwyIAdue0qOOygn5Hg$kPmw05fJfexf6wxPmMfGLF4cO6hgpAJEGGxwSulZKfA','2026-12-24 14:35:10.307877','jQ8dWQIUhlGYNBRlEn3-RRu8YAnW8yzpwPYIKFLKkxE');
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
INSERT INTO "orders" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-301d-799d-a6f4-3b1c4f7d47f4','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7779-a342-f9b60736efcf',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-30d5-7787-aac2-0a7012b0a07c','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-30c9-775c-a209-4ccbcb0f92ba',0,NULL,'PURCHASE','metered',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-315c-7566-aadc-22532c29e676','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3150-7ff1-af8e-f9e06554c782',0,NULL,'PURCHASE','reviewed',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3175-74b5-ace4-3e06c198ce36','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3169-7d94-ae74-949fbe4a70b2',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-31e1-7792-acac-a5240e33ff24','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-31d8-7b37-ab79-b99941b7559d',0,NULL,'PURCHASE','basic',1,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','job',NULL);
INSERT INTO "orders" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3492-76a0-a5fe-b13281d0b0ef','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7779-a342-f9b60736efcf',1,'01a2a87a-301d-799d-a6f4-3b1c4f7d47f4','CHANGE','team',1,'2027-04-16 00:00:00.000000','2027-04-16 00:00:00.000000','job',NULL);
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
INSERT INTO "payments" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3054-7fab-a1e3-b6191ab63198','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7e84-abba-49b9fe15e745',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-30f1-7dda-a267-4d5de37862a9','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-30c9-7113-a376-d4c7af684a7c',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3199-7934-ade0-22a857c6e4bf','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3169-7499-af75-39472f491fda',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3219-7806-a09e-75660e412740','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3150-7808-a7f8-2946dc8cdec6',NULL,0,1,'USD',NULL,'2027-04-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3413-71f1-aa79-4cb983adae61','01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-31d8-7c1e-a0bb-f22e75e14ce7',NULL,0,1,'USD',NULL,'2027-04-16 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-34a6-7b45-a101-6a347b377c40','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-347d-7d22-aa26-7d5cf593f094',NULL,0,1,'USD',NULL,'2027-04-16 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3594-725d-a897-a3d79c4ede88','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-3566-76c6-a426-f9a610100e24',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-35e2-7009-aa26-98ca9783e86d','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-3566-7ba1-a20b-7ef183946e45',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3650-7857-aa45-c599b79aec7a','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3566-7bb3-a057-efc7e903eed3',NULL,0,1,'USD',NULL,'2027-05-01 00:00:00.000000');
INSERT INTO "payments" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3754-7e83-a2c9-caf0aa421dd4','01a2a87a-2f6c-7ad5-a89f-00989787e870','01a2a87a-3566-7942-abf9-41272734b866',NULL,0,1,'USD',NULL,'2027-05-10 00:00:00.000000');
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
INSERT INTO "reminder_runs" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','2027-05-10 00:00:00.000000');
CREATE TABLE search_words (
	account_id TEXT NOT NULL, 
	word TEXT NOT NULL, 
	tenant_id TEXT NOT NULL, 
	CONSTRAINT pk_search_words PRIMARY KEY (account_id, word), 
	CONSTRAINT fk_search_words_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_search_words_tenant_id FOREIGN KEY(tenant_id) REFERENCES tenants (id)
);
INSERT INTO "search_words" VALUES('01a2a87a-2db2-7ab3-addc-88eec52b85ba','example.com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2db2-7ab3-addc-88eec52b85ba','ada@example.com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2db2-7ab3-addc-88eec52b85ba','ada','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2db2-7ab3-addc-88eec52b85ba','com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2e53-7c62-aafc-83a511e33aa0','ben','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2e53-7c62-aafc-83a511e33aa0','ben@example.com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2e53-7c62-aafc-83a511e33aa0','com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2e53-7c62-aafc-83a511e33aa0','example.com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2e92-7605-abd3-fc5bbe0e0763','example.com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2e92-7605-abd3-fc5bbe0e0763','com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2e92-7605-abd3-fc5bbe0e0763','cy@example.com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2e92-7605-abd3-fc5bbe0e0763','cy','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2edd-7841-acd8-525c9ef12d26','example.com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2edd-7841-acd8-525c9ef12d26','dee','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2edd-7841-acd8-525c9ef12d26','com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2edd-7841-acd8-525c9ef12d26','dee@example.com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2f6c-7ad5-a89f-00989787e870','example.com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2f6c-7ad5-a89f-00989787e870','pat','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2f6c-7ad5-a89f-00989787e870','com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2f6c-7ad5-a89f-00989787e870','pat@example.com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','kit','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','kit@example.com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
INSERT INTO "search_words" VALUES('01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','example.com','01a2a87a-2ccb-707d-ac36-de7b988bd262');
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
INSERT INTO "shifts" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',1,'01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7779-a342-f9b60736efcf','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',2,'01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-30c9-775c-a209-4ccbcb0f92ba','2027-04-01 00:00:00.000000','USD','metered',0,1000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',3,'01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3150-7ff1-af8e-f9e06554c782','2027-04-01 00:00:00.000000','USD','reviewed',0,3000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',4,'01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3169-7d94-ae74-949fbe4a70b2','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',5,'01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-31d8-7b37-ab79-b99941b7559d','2027-04-01 00:00:00.000000','USD','basic',0,2000,'2027-04-01','new');
INSERT INTO "shifts" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',6,'01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7779-a342-f9b60736efcf','2027-04-16 00:00:00.000000','USD','team',2000,5000,'2027-04-16','expansion');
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
INSERT INTO "staff" VALUES('01a2a87a-2cf0-7adc-a57b-9547e3c4ee85','admin','Admin','$argon2id$v=19$m=8,t=1,p=1$ga7Mm3xkz2S06mX0qm0nUg$t80lyeEFuAAl/SEcFdjWdqhKBqke3TONLIDhYIJJHNQ',1,NULL,0,'c0Gul1R-h6MoKlMDw4n1taBPXc_X12d9-fpGFmR2okk','2026-12-24 14:35:08.912467');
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
INSERT INTO "subscription_events" VALUES(1,'01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7779-a342-f9b60736efcf','START','2027-04-01 00:00:00.000000','01a2a87a-2d96-722c-a7e4-fb210cc9aa20','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(2,'01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-30c9-775c-a209-4ccbcb0f92ba','START','2027-04-01 00:00:00.000000','01a2a87a-2d96-722c-a7e4-fb210cc9aa20','metered','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(3,'01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3150-7ff1-af8e-f9e06554c782','START','2027-04-01 00:00:00.000000','01a2a87a-2d96-722c-a7e4-fb210cc9aa20','reviewed','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(4,'01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3169-7d94-ae74-949fbe4a70b2','START','2027-04-01 00:00:00.000000','01a2a87a-2d96-722c-a7e4-fb210cc9aa20','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(5,'01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-31d8-7b37-ab79-b99941b7559d','START','2027-04-01 00:00:00.000000','01a2a87a-2d96-722c-a7e4-fb210cc9aa20','basic','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "subscription_events" VALUES(6,'01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7779-a342-f9b60736efcf','CHANGE','2027-04-16 00:00:00.000000','01a2a87a-2d96-722c-a7e4-fb210cc9aa20','team','DEFAULT','START_OF_BUNDLE',NULL,NULL,NULL,NULL,'IMMEDIATE',NULL);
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
INSERT INTO "subscriptions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-300a-7779-a342-f9b60736efcf','01a2a87a-2db2-7ab3-addc-88eec52b85ba','01a2a87a-300a-7eb6-ae68-b039f4fbe0af',0,'01a2a87a-300a-7779-a342-f9b60736efcf','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','team','EVERGREEN',1,5000);
INSERT INTO "subscriptions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-30c9-775c-a209-4ccbcb0f92ba','01a2a87a-2e53-7c62-aafc-83a511e33aa0','01a2a87a-30c9-7e00-a020-31dc014f80d7',0,'01a2a87a-30c9-775c-a209-4ccbcb0f92ba','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','metered','EVERGREEN',1,1000);
INSERT INTO "subscriptions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3150-7ff1-af8e-f9e06554c782','01a2a87a-2e92-7605-abd3-fc5bbe0e0763','01a2a87a-3150-768c-ac0a-c10dd8ecc33a',0,'01a2a87a-3150-7ff1-af8e-f9e06554c782','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','reviewed','EVERGREEN',1,3000);
INSERT INTO "subscriptions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3169-7d94-ae74-949fbe4a70b2','01a2a87a-2edd-7841-acd8-525c9ef12d26','01a2a87a-3169-76c5-a3a0-66dc720dafe7',0,'01a2a87a-3169-7d94-ae74-949fbe4a70b2','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','basic','EVERGREEN',1,2000);
INSERT INTO "subscriptions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-31d8-7b37-ab79-b99941b7559d','01a2a87a-2fcc-7eb4-abf5-fb0dfd990be5','01a2a87a-31d8-7737-a12a-d93d8b467f80',0,'01a2a87a-31d8-7b37-ab79-b99941b7559d','BASE','2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','ACTIVE','basic','EVERGREEN',1,2000);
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
INSERT INTO "tenants" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','bob',1,1,'2027-05-10 12:00:00.000000',NULL,'{"name":"Reelhouse","tax_rules":[{"name":"VAT","percent":"20","country":"GB","region":null,"since":"0001-01-01"}]}',NULL,NULL,NULL,NULL,NULL,'2026-12-24 14:35:08.875423');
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
INSERT INTO "tracking_ids" VALUES('01a2a87a-30c9-775c-a209-4ccbcb0f92ba','april');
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
INSERT INTO "transactions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-305c-73da-a94c-f4bfe3beb222','01a2a87a-3054-7fab-a1e3-b6191ab63198',0,'PURCHASE','SUCCESS',2400,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 14:35:09.788411',NULL,1,'01a2a87a-2e0c-70d5-a5b0-1430980fd266','cus_670cd4ade744c0f2ee6c9b71','pi_4ff9de7a816eea0b09aa70ce',NULL,NULL,NULL,NULL,'2027-04-01',2400);
INSERT INTO "transactions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-30f8-7f83-a275-9c4cf88cc257','01a2a87a-30f1-7dda-a267-4d5de37862a9',0,'PURCHASE','SUCCESS',1000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 14:35:09.944323',NULL,1,'01a2a87a-2e79-7c95-a8ec-0afa7a7954a0','cus_733fea6f3eda41be48d88641','pi_18b232da1fe82a413d9d6a7f',NULL,NULL,NULL,NULL,'2027-04-01',1000);
INSERT INTO "transactions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-319b-74f4-a0ac-2c11436fb812','01a2a87a-3199-7934-ade0-22a857c6e4bf',0,'PURCHASE','SUCCESS',2000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 14:35:10.107686',NULL,1,'01a2a87a-2f43-7125-a5cd-d7b7107aa3b4','cus_9baa9fa5b4dc86134c982159','pi_fd1651bb369a1b4cfa98e640',NULL,NULL,NULL,NULL,'2027-04-01',2000);
INSERT INTO "transactions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-321e-7573-a355-bf9b2adfeb55','01a2a87a-3219-7806-a09e-75660e412740',0,'PURCHASE','SUCCESS',3000,'2027-04-01 00:00:00.000000','2027-04-01 00:00:00.000000','2026-12-24 14:35:10.239053',NULL,1,'01a2a87a-2ebd-7881-afc4-14847527f0db','cus_ab377d5eb12f4cc317c65917','pi_89f66a4c7af9e3be246b8be2',NULL,NULL,NULL,NULL,'2027-04-01',3000);
INSERT INTO "transactions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3415-75a2-ab73-6452ce2f0118','01a2a87a-3413-71f1-aa79-4cb983adae61',0,'PURCHASE','SUCCESS',2000,'2027-04-16 00:00:00.000000','2027-04-02 00:00:00.000000','2026-12-24 14:35:10.741504',NULL,1,'01a2a87a-2fab-7695-a9c7-cc0d45369772','cus_72f17f46ea0f08fde9e1d4d8','pi_aac893bbb3ce75286491c8a7',NULL,NULL,NULL,NULL,'2027-04-16',2000);
INSERT INTO "transactions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-34a7-74e4-ab4d-1f86f8e9e54f','01a2a87a-34a6-7b45-a101-6a347b377c40',0,'PURCHASE','SUCCESS',3000,'2027-04-16 00:00:00.000000','2027-04-16 00:00:00.000000','2026-12-24 14:35:10.887902',NULL,1,'01a2a87a-2e0c-70d5-a5b0-1430980fd266','cus_670cd4ade744c0f2ee6c9b71','pi_bb323a5ee6543e0e51ed159c',NULL,NULL,NULL,NULL,'2027-04-16',3000);
INSERT INTO "transactions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3596-7880-a550-40efff334c5b','01a2a87a-3594-725d-a897-a3d79c4ede88',0,'PURCHASE','SUCCESS',6000,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-24 14:35:11.126097',NULL,1,'01a2a87a-2e0c-70d5-a5b0-1430980fd266','cus_670cd4ade744c0f2ee6c9b71','pi_9a04ab9abe6d1306681c275c',NULL,NULL,NULL,NULL,'2027-05-01',6000);
INSERT INTO "transactions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-35eb-7a68-a255-ae80bc48659f','01a2a87a-35e2-7009-aa26-98ca9783e86d',0,'PURCHASE','SUCCESS',2800,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-24 14:35:11.211476',NULL,1,'01a2a87a-2e79-7c95-a8ec-0afa7a7954a0','cus_733fea6f3eda41be48d88641','pi_5b404752fbc3ffb5a03dd7f0',NULL,NULL,NULL,NULL,'2027-05-01',2800);
INSERT INTO "transactions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-365c-7760-a900-d92e3955d9d9','01a2a87a-3650-7857-aa45-c599b79aec7a',0,'PURCHASE','SUCCESS',2030,'2027-05-01 00:00:00.000000','2027-05-01 00:00:00.000000','2026-12-24 14:35:11.324290',NULL,1,'01a2a87a-2f43-7125-a5cd-d7b7107aa3b4','cus_9baa9fa5b4dc86134c982159','pi_52f5f6696617681122c997a6',NULL,NULL,NULL,NULL,'2027-05-01',2030);
INSERT INTO "transactions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3755-7fb8-a9b5-cff449371bd1','01a2a87a-3754-7e83-a2c9-caf0aa421dd4',0,'PURCHASE','SUCCESS',2000,'2027-05-10 00:00:00.000000','2027-05-02 00:00:00.000000','2026-12-24 14:35:11.573649',NULL,1,'01a2a87a-2fab-7695-a9c7-cc0d45369772','cus_72f17f46ea0f08fde9e1d4d8','pi_bf4425db6cb0f5ddf39b74cb',NULL,NULL,NULL,NULL,'2027-05-10',2000);
INSERT INTO "transactions" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-3834-745c-a33b-43de440ae3fd','01a2a87a-3594-725d-a897-a3d79c4ede88',1,'REFUND','SUCCESS',1200,'2027-05-10 00:00:00.000000',NULL,'2026-12-24 14:35:11.796872',NULL,1,'01a2a87a-2e0c-70d5-a5b0-1430980fd266','cus_670cd4ade744c0f2ee6c9b71','re_7939ce7f573d5bfda6169797',NULL,NULL,NULL,'[["01a2a87a-3566-7c18-ad45-011c22e1c8e0",1000]]','2027-05-10',-1200);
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
INSERT INTO "usage_months" VALUES('01a2a87a-30c9-775c-a209-4ccbcb0f92ba',24327,'videos','[[1807833600000000,1807833600000000,0,"13","13",null],{"16":[1807833600000000,1807833600000000,0,"13","13",null]}]',0);
INSERT INTO "usage_months" VALUES('01a2a87a-30c9-775c-a209-4ccbcb0f92ba',24328,'videos','[[1809907200000000,1809907200000000,0,"3","3",null],{"10":[1809907200000000,1809907200000000,0,"3","3",null]}]',0);
INSERT INTO "usage_months" VALUES('01a2a87a-3150-7ff1-af8e-f9e06554c782',24327,'reports','[[1807833600000000,1807833600000000,0,"2","2",null],{"16":[1807833600000000,1807833600000000,0,"2","2",null]}]',0);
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
INSERT INTO "usage_records" VALUES(1,'01a2a87a-30c9-775c-a209-4ccbcb0f92ba','videos','2027-04-16 00:00:00.000000',NULL,'13','april',NULL,NULL);
INSERT INTO "usage_records" VALUES(2,'01a2a87a-3150-7ff1-af8e-f9e06554c782','reports','2027-04-16 00:00:00.000000',NULL,'2',NULL,NULL,NULL);
INSERT INTO "usage_records" VALUES(3,'01a2a87a-30c9-775c-a209-4ccbcb0f92ba','videos','2027-05-10 00:00:00.000000',NULL,'3',NULL,NULL,NULL);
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
INSERT INTO "webhook_deliveries" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',1,'01a2a87a-2d7c-78fe-a823-433f60e8720f',39,'delivered',1,NULL,'[{"at":"2026-12-24T14:35:12.096899Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',2,'01a2a87a-2d7c-78fe-a823-433f60e8720f',47,'delivered',1,NULL,'[{"at":"2026-12-24T14:35:12.158603Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',3,'01a2a87a-2d7c-78fe-a823-433f60e8720f',69,'delivered',1,NULL,'[{"at":"2026-12-24T14:35:12.213256Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',4,'01a2a87a-2d7c-78fe-a823-433f60e8720f',71,'delivered',1,NULL,'[{"at":"2026-12-24T14:35:12.273016Z","status":200,"error":null,"reply":"Thanks"}]');
INSERT INTO "webhook_deliveries" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262',5,'01a2a87a-2d7c-78fe-a823-433f60e8720f',85,'delivered',1,NULL,'[{"at":"2026-12-24T14:35:12.339931Z","status":200,"error":null,"reply":"Thanks"}]');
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
INSERT INTO "webhook_endpoints" VALUES('01a2a87a-2ccb-707d-ac36-de7b988bd262','01a2a87a-2d7c-78fe-a823-433f60e8720f','http://127.0.0.1:34693','','["invoice.pending","payment.refunded"]','gAAAAABrLS2dWLhzMT-UQVAdC0vFkhNmDLn27doisDplVWyGELu8p1p9Quqd7i8fqLCjNBUOatFp-NtN-mVJTsx0i5aTdmidyzHdMX_MMUZEmZqwsMY8DXB8W-Pk6vBoozciK7Da3SdNP1nJ-kZELzX1-1haQBA7Sw==',0,0,4,'2026-12-24 14:35:09.052690',NULL,NULL);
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
