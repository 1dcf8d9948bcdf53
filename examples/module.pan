PVObject_=pvModule
  Version=7.4
  PVObject_Commercial=pvCommercial
    Manufacturer=Example
    Model=Simulated 340
  End of PVObject pvCommercial

  Technol=mtSiMono
  NCelS=72
  NCelP=2
  NDiode=3
  GRef=1000
  TRef=25.0
  PNom=340.0
  Isc=9.550
  Voc=46.40
  Imp=9.000
  Vmp=37.80
  muISC=4.80
  muVocSpec=-139.0
  muPmpReq=-0.390
  RShunt=400
  Rp_0=1600
  Rp_Exp=5.50
  RSerie=0.350
  Gamma=0.990
  muGamma=-0.0004
End of PVObject pvModule
