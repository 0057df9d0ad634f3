using UcTyped;
using UcTyped.CompilerServices;

// The names in release 0.1. Add nothing to a list; a new class gets a list of its own when it is first released.
[assembly: FirstRelease(
    typeof(UC),
    """
        ABus Actv Actv0 Actw Actw0 Alflb Alfub Amax Amin Areas Available BaseMva BusArea BusVn Buses C0 C1 C2 CanShed
        Case Cdp Climb ClimbCost ClimbSlots Cnsr ColdStartCost Commitment ConnectedBuses Cost CostPoints Cover
        CreateGeneratedResult Csb Csd Csr Csu Ctrl CurveExcess CurveHulls Dctrl DeclareGenerated Descent DescentCost
        DescentSlots Dnsr Dnsrp Doff Don Dsr Dsrp EnergyCost ExtraIntercept ExtraSlope Fall FallHull FewestSlotsOff
        FirstOutput ForcedOn FormatAmount FromBus GenBus GeneratedInfo Gens Gsh HasFlowLimit Held HighestOutput History
        HistorySlots Hours InService Info InitialGuess InitialOutput InitialStatus IsAvailable IsClosed IsEquipmentValid
        IsMustRun IsSteady IsZeroWhenOff KeepCommitment LastOutput LineSn LineVn Lines Lmp LoadBus Loads LowestOutput
        MinDownSlots MinUpSlots MostSlotsOff Mustrun Mzug Network NoLoadCost Outage Pb Pd Pds Pdsp Pdu Pdumax Pdz Pg Pg0
        Pglb Pgub Phi Pi Piecewise Plf Plflb Plfub Pmax PmaxAt Pmaxe Pmin PminAt Pmine PointCost PointGen PointOutput
        Prns Prnsb Prs Prsb Psd Psh Psu PvPriorities R10 R30 RampLimit RateA ReferenceBus ReserveCost Rested Restlb
        Restub Review Rgd Rgu Rise RiseHull Rnsr Rsr Sbus Sd Segment SegmentIntercept SegmentSlope ShuntBus ShuntSn
        ShuntVn Shunts ShutdownCost ShutdownLimit Slack SlotPmax SlotPmin Slots Solve SolveFixed StartsSegment
        StartupCost StartupLimit StartupTiers Steps Straight Susceptance Tap Td1 Td2 TierBegins TierChoice TierCost
        TierEnds TierGen TierLag TierRest TierSaving TierStart TierWindow ToBus Toff0 Ton0 Ub Ud Ug Ugd Ul Undercuts
        UnservedCost Ush VBus Validate Vgd Wgd X Zug Zuglb Zugub Zugub2
        """
)]
[assembly: FirstRelease(
    typeof(UCResult),
    """
        ABus Areas Buses CostPoints CreateGeneratedDuals CurveExcess Duals EnergyCost EqualityContract Equals Gens
        GetHashCode Lines Lmp Loads NoLoadCost Pdu Pg Pi Piecewise Plf Pmaxe Pmine PrintMembers Prns Prs ReserveCost
        Rested Shunts ShutdownCost Slots StartupCost StartupTiers TierStart Ugd UnservedCost VBus Vgd Wgd Zug
        """
)]
[assembly: FirstRelease(
    typeof(UCDuals),
    """
        Actv Actv0 Actw Actw0 Alflb Alfub Doff Don ForcedOn Held History Outage Pb Pdumax Pglb Pgub Plflb Plfub Prnsb
        Prsb Restlb Restub Rgd Rgu Rnsr Rsr Sbus Segment Straight TierChoice TierRest TierWindow Zuglb Zugub Zugub2
        """
)]
[assembly: FirstRelease(
    typeof(UCDG),
    """
        Cdgb CreateGeneratedResult DeclareGenerated DeviceShare Devices Gammapd Gendg GeneratedInfo Info Pgdg Solve
        SolveFixed Udg Validate
        """
)]
[assembly: FirstRelease(
    typeof(UCDGResult),
    """
        CreateGeneratedDuals Devices Duals EqualityContract Equals GetHashCode Pgdg PrintMembers
        """
)]
[assembly: FirstRelease(
    typeof(UCDGDuals),
    """
        Cdgb
        """
)]
[assembly: FirstRelease(
    typeof(UCES),
    """
        Cdb Cescb Cesdb ChargeHull CreateGeneratedResult DeclareGenerated DischargeHull En EnergyCapacity EnergyStored
        EtaC EtaD GeneratedInfo Genesd Info MaxCharge MaxDischarge Pce Pde Review SOC SOCb SOCb0 SOCend SOCinit SOClb
        SOCmax SOCmin SOCr SOCreturn SOCub Solve SolveFixed StorageOutage Storages Uce Ude Validate Zce Zce1 Zce2 Zce3
        Zde Zde1 Zde2 Zde3
        """
)]
[assembly: FirstRelease(
    typeof(UCESResult),
    """
        CreateGeneratedDuals Duals EnergyStored EqualityContract Equals GetHashCode Pce Pde PrintMembers SOC Storages
        Uce Ude Zce Zde
        """
)]
[assembly: FirstRelease(
    typeof(UCESDuals),
    """
        Cdb Cescb Cesdb SOCb SOCb0 SOClb SOCr SOCub StorageOutage Zce1 Zce2 Zce3 Zde1 Zde2 Zde3
        """
)]
[assembly: FirstRelease(
    typeof(PglibUC),
    """
        AboveMinimum BeforeStop CanShed Climb Cover CreateGeneratedResult DeclareGenerated Dsr FirstStop GeneratedInfo
        Info InitialAboveMinimum InitialStatus IsMustRun Prs Prsb RampDown RampDownLimit RampUp RampUpLimit Renewable
        Reserve ReserveClimb Rgd Rgu Solve SolveFixed Validate
        """
)]
[assembly: FirstRelease(
    typeof(PglibUCResult),
    """
        AboveMinimum CreateGeneratedDuals Duals EqualityContract Equals GetHashCode PrintMembers
        """
)]
[assembly: FirstRelease(
    typeof(PglibUCDuals),
    """
        BeforeStop FirstStop
        """
)]
[assembly: FirstRelease(
    typeof(UCAsPublished),
    """
        Actv Actv0 Actw Actw0 Alflb Cescb Cesdb Coff Con CreateGeneratedResult DeclareGenerated Doff Don EnergyCapacity
        EnergyCost GeneratedInfo History Info InitialStatus LargestPmax MaxCharge MaxDischarge Mb Mzug NoLoadCost Review
        Rgd Rgu SOCr ShutdownCost Solve SolveFixed StartupCost Zce2 Zde2 Zug Zugub
        """
)]
[assembly: FirstRelease(
    typeof(UCAsPublishedResult),
    """
        CreateGeneratedDuals Duals EqualityContract Equals GetHashCode PrintMembers
        """
)]
[assembly: FirstRelease(
    typeof(UCAsPublishedDuals),
    """
        Tables
        """
)]
