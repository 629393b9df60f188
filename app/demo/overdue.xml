<?xml version="1.0" encoding="UTF-8"?>
<!-- The first state whose condition holds applies, so the gravest comes first. -->
<overdueConfig>
  <accountOverdueStates>
    <state name="Suspended">
      <condition>
        <timeSinceEarliestUnpaidInvoiceEqualsOrExceeds>
          <unit>DAYS</unit><number>28</number>
        </timeSinceEarliestUnpaidInvoiceEqualsOrExceeds>
      </condition>
      <externalMessage>Your videos are offline because an invoice is four weeks overdue. Nothing has been deleted: pay it and they are back straight away.</externalMessage>
      <blockChanges>true</blockChanges>
      <disableEntitlementAndChangesBlocked>true</disableEntitlementAndChangesBlocked>
    </state>
    <state name="Changes blocked">
      <condition>
        <timeSinceEarliestUnpaidInvoiceEqualsOrExceeds>
          <unit>DAYS</unit><number>14</number>
        </timeSinceEarliestUnpaidInvoiceEqualsOrExceeds>
      </condition>
      <externalMessage>An invoice is two weeks overdue. Your videos are still playing, but plan changes are on hold until it is paid.</externalMessage>
      <blockChanges>true</blockChanges>
    </state>
    <state name="Reminder">
      <condition>
        <timeSinceEarliestUnpaidInvoiceEqualsOrExceeds>
          <unit>DAYS</unit><number>7</number>
        </timeSinceEarliestUnpaidInvoiceEqualsOrExceeds>
      </condition>
      <externalMessage>We have not received your latest payment yet. Please check your card or pay the open invoice when you have a moment.</externalMessage>
    </state>
  </accountOverdueStates>
</overdueConfig>
