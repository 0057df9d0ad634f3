using UcTyped;
using UcTyped.CompilerServices;

// The names that a subclass could see in release 0.1. Add nothing to a list; a new class gets a list of its own when it
// is first released.
[assembly: FirstRelease(
    typeof(UC),
    """
        ABus Actv Actv0 Actw Actw0 Alflb Alfub Amax Amin Areas Available BaseMva BusArea BusVn Buses C0 C1 C2 CanShed
        Case Cdp Cnsr ColdStartCost Commitment Cost CostPoints CreateGeneratedResult Csb Csd Csr Csu Ctrl CurveExcess
        Dctrl DeclareGenerated Dnsr Dnsrp Doff Don Dsr Dsrp EnergyCost ExtraIntercept ExtraSlope FewestSlotsOff ForcedOn
        FormatAmount FromBus GenBus GeneratedInfo Gens Gsh HasFlowLimit Held HighestOutput History HistorySlots Hours
        InService Info InitialGuess InitialOutput InitialStatus IsAvailable IsClosed IsMustRun KeepCommitment LineSn
        LineVn Lines Lmp LoadBus Loads LowestOutput MinDownSlots MinUpSlots MostSlotsOff Mustrun Mzug Network NoLoadCost
        Outage Pb Pd Pds Pdsp Pdu Pdumax Pdz Pg Pg0 Pglb Pgub Phi Pi Piecewise Plf Plflb Plfub Pmax PmaxAt Pmaxe Pmin
        PminAt Pmine PointCost PointGen PointOutput Prns Prnsb Prs Prsb Psd Psh Psu R10 R30 RampLimit RateA ReferenceBus
        ReserveCost Rested Restlb Restub Review Rgd Rgu Rnsr Rsr Sbus Sd Segment SegmentIntercept SegmentSlope ShuntBus
        ShuntSn ShuntVn Shunts ShutdownCost ShutdownLimit Slack SlotPmax SlotPmin Slots Solve SolveFixed StartsSegment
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
        Cdb Cescb Cesdb CreateGeneratedResult DeclareGenerated En EnergyCapacity EnergyStored EtaC EtaD GeneratedInfo
        Genesd Info MaxCharge MaxDischarge Pce Pde Review SOC SOCb SOCb0 SOCend SOCinit SOClb SOCmax SOCmin SOCr
        SOCreturn SOCub Solve SolveFixed StorageOutage Storages Uce Ude Validate Zce Zce1 Zce2 Zce3 Zde Zde1 Zde2 Zde3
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
        AboveMinimum BeforeStop CanShed CreateGeneratedResult DeclareGenerated Dsr FirstStop GeneratedInfo Info
        InitialAboveMinimum InitialStatus IsMustRun Prs Prsb RampDown RampDownLimit RampUp RampUpLimit Renewable Reserve
        Rgd Rgu Solve SolveFixed Validate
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
        EnergyCost GeneratedInfo History Info InitialStatus MaxCharge MaxDischarge Mb Mzug NoLoadCost Review Rgd Rgu
        SOCr ShutdownCost Solve SolveFixed StartupCost Zce2 Zde2 Zug Zugub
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

// The same in release 0.2, for the classes that it added.
[assembly: FirstRelease(
    typeof(SCUC),
    """
        Alflb Alfub Award AwardLimit BackwardLimit BidBus BidCost BidLimit BidMax BidPrice BidServed Bids Cdb
        ChargeEfficiency ChargeFloor ChargePrice Commitment Contingencies ContinueFrom Cost Counts CreateGeneratedResult
        DeclareGenerated Deficit DeficitLimit DeficitPenalty DischargeEfficiency DischargeFloor DischargePrice Doff Don
        Duration EmergencyRating EnergyBefore EnergyBudget EnergyCost EnergyLimit EnergyStored FallRate FallReach
        FewestSlotsOff FinalCeiling FirstFallReach FirstRiseReach FirstStopReach Footroom ForcedOn ForwardLimit
        FuelBudget FuelLimit FuelPointGen FuelPointOutput FuelPointRate FuelPoints FuelRate FuelSupply GeneratedInfo
        Given GroupCeiling GroupExcess GroupExcessLimit GroupFloor GroupFuel GroupMax GroupMin GroupOutput GroupPenalty
        GroupUnits Groups HasSlotCurve Headroom HighestCharge HistorySlots HoldsNonSpinning HoldsSpinning HoursOf
        Includes Inflow Info InitialStatus Injection InterfaceCeiling InterfaceExcess InterfaceExcessLimit
        InterfaceFloor InterfaceFlow InterfaceLines InterfaceMax InterfaceMin InterfacePenalty Interfaces IsCuttable
        IsDownward IsEven IsLinked IsMustRun IsOffline IsUpward LeastCharge LeastDischarge LinePenalty LineWeight
        LinkBackward LinkFixedLoss LinkFlow LinkForward LinkFrom LinkLossShare LinkMax LinkMin LinkStatus LinkTo Links
        LoadFactor LostLine LowestCharge NeedArea NeedDemand NeedGroup NeedIncludes NeedPenalty NeedProduct NeedShare
        Needs NextStart NoLoadCost NonSpinningPenalty NonSpinningShortfall NonSpinningShortfallLimit OfferCost
        OfferLimit OfferMax Offers OutputBefore Overflow OverflowLimit Pds Piecewise Plf Plflb Plfub Prns Prnsb
        ProductAlone ProductOffline ProductParent ProductRamps ProductUp Products Prs Prsb RampDown RampDownLimit RampUp
        RampUpLimit RampingDownReserve RampingUpReserve RateB RateC Rating Renewable Required ReserveCost ReserveEnergy
        ReserveHeld ReserveMet ReservePrice ReserveReach ReserveRoom ReserveShare Response ResponseLimit ResponseTime
        RestWindow Retention Review Rgd Rgu RiseRate RiseReach Rnsr Rsr RunWindow SOCendMax SOClb SOCub
        ScreenContingencies Security Segment SelfDischarge Serves Shortfall ShortfallLimit ShutdownCost ShutdownLimit
        Sides Simultaneous SlackCost SlotBidMax SlotBidPrice SlotC0 SlotC1 SlotC2 SlotCdp SlotChargePrice SlotCsd
        SlotCsu SlotDemand SlotDischargePrice SlotEtaC SlotEtaD SlotFuelRate SlotGroupMax SlotGroupMin SlotGroupPenalty
        SlotInflow SlotInterfaceMax SlotInterfaceMin SlotInterfacePenalty SlotLeastCharge SlotLeastDischarge
        SlotLinePenalty SlotLinkMax SlotLinkMin SlotLinkStatus SlotMustrun SlotNeedDemand SlotOfferCost SlotOfferMax
        SlotPointCost SlotPointGen SlotPointOutput SlotPointSlot SlotPoints SlotPsd SlotPsu SlotRateA SlotRateC
        SlotSOCmax SlotSOCmin SlotSegment SlotSelfDischarge SlotSimultaneous SlotSlope SlotUl SlotsToFirstStop SoftBusOf
        SoftBuses SoftLines Solve SolveFixed Spill SpillLimit SpinningPenalty SpinningShortfall SpinningShortfallLimit
        Standby StandbyCapacity StartCostReach StartOf StartReach StartsInReach StartupCost StartupLimit StatusBefore
        StepGen StepOutput StepPlace StopCostReach StopReach StopsInReach StorageCost Straight Surplus SurplusLimit
        SurplusPenalty SustainTime TierFuel TierWindow TrajectoryOutput TrajectorySteps Ude UnitWeight UnservedCost
        Validate
        """
)]
[assembly: FirstRelease(
    typeof(SCUCResult),
    """
        Award BidCost BidServed Bids Breaches BreachesOf Contingencies CreateGeneratedDuals Deficit Duals
        EqualityContract Equals FuelPoints GetHashCode GroupExcess GroupFuel GroupOutput GroupUnits Groups
        InterfaceExcess InterfaceFlow InterfaceLines Interfaces LinkBackward LinkFlow LinkForward Links Needs
        NonSpinningShortfall Offers OutputBefore Overflow PrintMembers Products RampingDownReserve RampingUpReserve
        ReserveHeld ReservePrice Shortfall Sides SlackCost SlotPoints SoftBuses SoftLines Spill SpinningShortfall
        StorageCost Surplus TrajectoryOutput TrajectorySteps
        """
)]
[assembly: FirstRelease(
    typeof(SCUCDuals),
    """
        AwardLimit BackwardLimit BidLimit ChargeFloor DeficitLimit DischargeFloor EnergyLimit FinalCeiling Footroom
        ForwardLimit FuelLimit FuelSupply GroupCeiling GroupExcessLimit GroupFloor Headroom InterfaceCeiling
        InterfaceExcessLimit InterfaceFloor NonSpinningShortfallLimit OverflowLimit ReserveEnergy ReserveMet ReserveRoom
        Response Security ShortfallLimit SlotSegment SpillLimit SpinningShortfallLimit Standby SurplusLimit
        """
)]
[assembly: FirstRelease(
    typeof(EgretUC),
    """
        ChargeRamp ChargeRampDown ChargeRampUp ContinueFrom Cost CreateGeneratedResult DeclareGenerated DeficitLimit
        DischargeRamp DischargeRampDown DischargeRampUp FallReach FirstFallReach FirstRiseReach FirstStopReach Footroom
        GeneratedInfo Headroom Info InitialCharge InitialDischarge InitialOutput MonitoredLines NetShedding OverloadCost
        OverloadPenalty RegulatesWhileOn Regulating RegulationCost RegulationHeld RegulationMax RegulationMin
        RegulationPrice RegulationStatus RegulatorGen Regulators ReserveBeforeStop ReserveMet ReserveRamps ReserveReach
        Response ResponseLimit Retention Review RiseReach Security SecurityExcess ServiceFall ServiceRise Solve
        SolveFixed Standby StartCostReach StartReach StopCostReach StopReach SurplusLimit TierBegins TierEnds Validate
        """
)]
[assembly: FirstRelease(
    typeof(EgretUCResult),
    """
        Breaches CreateGeneratedDuals Duals EqualityContract Equals GetHashCode MonitoredLines OverloadCost PrintMembers
        Regulating RegulationCost Regulators SecurityExcess
        """
)]
[assembly: FirstRelease(
    typeof(EgretUCDuals),
    """
        ChargeRamp DischargeRamp NetShedding RegulatesWhileOn RegulationHeld ReserveBeforeStop ServiceFall ServiceRise
        """
)]
[assembly: FirstRelease(
    typeof(UcjlUC),
    """
        ContinueFrom CreateGeneratedResult DeclareGenerated FallFromReserve FallReach FirstFallReach FirstRiseReach
        FirstStopReach GeneratedInfo Info InitialOutput ReserveReach RiseReach ShutdownLimit Solve SolveFixed
        StartCostReach StartReach StartupLimit StopCostReach StopReach TierBegins
        """
)]
[assembly: FirstRelease(
    typeof(UcjlUCResult),
    """
        CreateGeneratedDuals Duals EqualityContract Equals GetHashCode PrintMembers
        """
)]
[assembly: FirstRelease(
    typeof(UcjlUCDuals),
    """
        FallFromReserve
        """
)]
