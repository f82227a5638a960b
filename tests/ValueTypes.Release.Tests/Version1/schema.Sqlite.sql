CREATE TABLE "Country" (
    "Code" TEXT NOT NULL CONSTRAINT "PK_Country" PRIMARY KEY,
    CONSTRAINT "CK_Country_Code" CHECK ("Code" IN ('it''s', 'Other'))
);


CREATE TABLE "Customers" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Customers" PRIMARY KEY AUTOINCREMENT,
    "Months" TEXT NOT NULL,
    "Home_Name" TEXT NULL,
    "Shifted" INTEGER NOT NULL,
    "Season_Start" INTEGER NOT NULL,
    "Visits" TEXT NULL,
    CONSTRAINT "CK_Customers_Home_Name" CHECK (length(CAST("Home_Name" AS BLOB)) >= 2 AND length("Home_Name") <= 40 AND trim("Home_Name") <> ''),
    CONSTRAINT "CK_Customers_Season_Start" CHECK ("Season_Start" >= 1 AND "Season_Start" <= 12)
);


CREATE TABLE "Department" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Department" PRIMARY KEY AUTOINCREMENT,
    "Floor" INTEGER NOT NULL,
    CONSTRAINT "CK_Department_Floor" CHECK ("Floor" >= 1 AND "Floor" <= 12),
    CONSTRAINT "CK_Department_Id" CHECK ("Id" >= 1 AND "Id" <= 9999)
);


CREATE TABLE "Line" (
    "OrderId" TEXT NOT NULL,
    "Number" INTEGER NOT NULL,
    CONSTRAINT "PK_Line" PRIMARY KEY ("OrderId", "Number"),
    CONSTRAINT "CK_Line_Number" CHECK ("Number" >= 1 AND "Number" <= 9999),
    CONSTRAINT "CK_Line_OrderId" CHECK ("OrderId" <> '00000000-0000-0000-0000-000000000000')
);


CREATE TABLE "Rows" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Rows" PRIMARY KEY AUTOINCREMENT,
    "Tiny" INTEGER NOT NULL,
    "Octet" INTEGER NOT NULL,
    "Small" INTEGER NOT NULL,
    "UnsignedSmall" INTEGER NOT NULL,
    "Whole" INTEGER NOT NULL,
    "UnsignedWhole" INTEGER NOT NULL,
    "Large" INTEGER NOT NULL,
    "UnsignedLarge" INTEGER NOT NULL,
    "Narrow" REAL NOT NULL,
    "Wide" REAL NOT NULL,
    "Exact" TEXT NOT NULL,
    "Price" TEXT NOT NULL,
    "Text" TEXT NOT NULL,
    "Choice" TEXT NOT NULL,
    "Letter" TEXT NOT NULL,
    "Token" TEXT NOT NULL,
    "Date" TEXT NOT NULL,
    "Time" TEXT NOT NULL,
    "Duration" TEXT NOT NULL,
    "Stamp" TEXT NOT NULL,
    "Moment" TEXT NOT NULL,
    "Count" INTEGER NOT NULL,
    "Present" INTEGER NULL,
    "Absent" INTEGER NULL,
    CONSTRAINT "CK_Rows_Absent" CHECK ("Absent" >= 1 AND "Absent" <= 12),
    CONSTRAINT "CK_Rows_Choice" CHECK ("Choice" IN ('it''s', 'Other')),
    CONSTRAINT "CK_Rows_Count" CHECK ("Count" >= 0 AND "Count" <= 8),
    CONSTRAINT "CK_Rows_Date" CHECK ("Date" >= '2000-01-01' AND "Date" <= '2099-12-31'),
    CONSTRAINT "CK_Rows_Exact" CHECK (CAST("Exact" AS REAL) >= 0),
    CONSTRAINT "CK_Rows_Id" CHECK ("Id" >= 1),
    CONSTRAINT "CK_Rows_Large" CHECK ("Large" < 0),
    CONSTRAINT "CK_Rows_Narrow" CHECK ("Narrow" >= 0 AND "Narrow" <= 0.10000000149011612),
    CONSTRAINT "CK_Rows_Octet" CHECK ("Octet" <= 200),
    CONSTRAINT "CK_Rows_Present" CHECK ("Present" >= 1 AND "Present" <= 12),
    CONSTRAINT "CK_Rows_Price" CHECK (CAST("Price" AS REAL) >= 0.01 AND CAST("Price" AS REAL) <= 1000000),
    CONSTRAINT "CK_Rows_Small" CHECK ("Small" <> 0),
    CONSTRAINT "CK_Rows_Stamp" CHECK ("Stamp" >= '2021-04-30 14:30:00'),
    CONSTRAINT "CK_Rows_Text" CHECK (length(CAST("Text" AS BLOB)) >= 2 AND length("Text") <= 40 AND trim("Text") <> ''),
    CONSTRAINT "CK_Rows_Tiny" CHECK ("Tiny" >= -100),
    CONSTRAINT "CK_Rows_Token" CHECK ("Token" <> '00000000-0000-0000-0000-000000000000'),
    CONSTRAINT "CK_Rows_UnsignedSmall" CHECK ("UnsignedSmall" % 5 = 0),
    CONSTRAINT "CK_Rows_UnsignedWhole" CHECK ("UnsignedWhole" > 0),
    CONSTRAINT "CK_Rows_Whole" CHECK ("Whole" >= 1 AND "Whole" <= 12),
    CONSTRAINT "CK_Rows_Wide" CHECK ("Wide" >= -273.15)
);


CREATE TABLE "Setting" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Setting" PRIMARY KEY AUTOINCREMENT,
    "Count" INTEGER NOT NULL,
    CONSTRAINT "CK_Setting_Count" CHECK ("Count" >= 0 AND "Count" <= 8),
    CONSTRAINT "CK_Setting_Id" CHECK ("Id" >= 1)
);


CREATE TABLE "Vehicle" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Vehicle" PRIMARY KEY AUTOINCREMENT,
    "Wheels" INTEGER NOT NULL,
    CONSTRAINT "CK_Vehicle_Id" CHECK ("Id" >= 1),
    CONSTRAINT "CK_Vehicle_Wheels" CHECK ("Wheels" <= 200)
);


CREATE TABLE "Order" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_Order" PRIMARY KEY,
    "CustomerId" INTEGER NOT NULL,
    "order ""month""" INTEGER NOT NULL,
    "Total" TEXT NULL,
    "Discriminator" TEXT NOT NULL,
    "Priority" INTEGER NULL,
    CONSTRAINT "CK_Order_Id" CHECK ("Id" <> '00000000-0000-0000-0000-000000000000'),
    CONSTRAINT "CK_Order_order ""month""" CHECK ("order ""month""" >= 1 AND "order ""month""" <= 12),
    CONSTRAINT "CK_Order_Priority" CHECK ("Priority" <= 200),
    CONSTRAINT "CK_Order_Total" CHECK (CAST("Total" AS REAL) >= 0.01 AND CAST("Total" AS REAL) <= 1000000),
    CONSTRAINT "FK_Order_Customers_CustomerId" FOREIGN KEY ("CustomerId") REFERENCES "Customers" ("Id") ON DELETE CASCADE
);


CREATE TABLE "Truck" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Truck" PRIMARY KEY AUTOINCREMENT,
    "Load" INTEGER NOT NULL,
    CONSTRAINT "CK_Truck_Id" CHECK ("Id" >= 1),
    CONSTRAINT "CK_Truck_Load" CHECK ("Load" % 5 = 0),
    CONSTRAINT "FK_Truck_Vehicle_Id" FOREIGN KEY ("Id") REFERENCES "Vehicle" ("Id") ON DELETE CASCADE
);


INSERT INTO "Department" ("Id", "Floor")
VALUES (7, 2);
SELECT changes();



CREATE INDEX "IX_Order_CustomerId" ON "Order" ("CustomerId");
