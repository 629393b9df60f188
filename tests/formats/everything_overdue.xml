<overdueConfig>
  <accountOverdueStates>
    <initialReevaluationInterval><unit>DAYS</unit><number>5</number></initialReevaluationInterval>
    <state name="Closed">
      <condition>
        <timeSinceEarliestUnpaidInvoiceEqualsOrExceeds><unit>MONTHS</unit><number>2</number></timeSinceEarliestUnpaidInvoiceEqualsOrExceeds>
        <numberOfUnpaidInvoicesEqualsOrExceeds>3</numberOfUnpaidInvoicesEqualsOrExceeds>
        <totalUnpaidInvoiceBalanceEqualsOrExceeds>99.50</totalUnpaidInvoiceBalanceEqualsOrExceeds>
        <controlTagInclusion>MANUAL_PAY</controlTagInclusion>
        <controlTagExclusion>TEST</controlTagExclusion>
      </condition>
      <externalMessage>Please call us.</externalMessage>
      <blockChanges>true</blockChanges>
      <disableEntitlementAndChangesBlocked>true</disableEntitlementAndChangesBlocked>
      <subscriptionCancellationPolicy>END_OF_TERM</subscriptionCancellationPolicy>
      <autoReevaluationInterval><unit>UNLIMITED</unit></autoReevaluationInterval>
    </state>
    <state name="Fine">
      <subscriptionCancellationPolicy>NONE</subscriptionCancellationPolicy>
      <isClearState>true</isClearState>
    </state>
  </accountOverdueStates>
</overdueConfig>
