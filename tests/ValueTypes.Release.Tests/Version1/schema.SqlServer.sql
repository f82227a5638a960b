CREATE TABLE [Country] (
    [Code] nvarchar(450) NOT NULL,
    CONSTRAINT [PK_Country] PRIMARY KEY ([Code]),
    CONSTRAINT [CK_Country_Code] CHECK ([Code] IN (N'it''s', N'Other'))
);
GO


CREATE TABLE [Customers] (
    [Id] bigint NOT NULL IDENTITY,
    [Months] nvarchar(max) NOT NULL,
    [Home_Name] nvarchar(40) NULL,
    [Shifted] int NOT NULL,
    [Season_Start] int NOT NULL,
    [Visits] nvarchar(max) NULL,
    CONSTRAINT [PK_Customers] PRIMARY KEY ([Id]),
    CONSTRAINT [CK_Customers_Season_Start] CHECK ([Season_Start] >= 1 AND [Season_Start] <= 12)
);
GO


CREATE TABLE [Department] (
    [Id] smallint NOT NULL IDENTITY,
    [Floor] int NOT NULL,
    CONSTRAINT [PK_Department] PRIMARY KEY ([Id]),
    CONSTRAINT [CK_Department_Floor] CHECK ([Floor] >= 1 AND [Floor] <= 12),
    CONSTRAINT [CK_Department_Id] CHECK ([Id] >= CAST(1 AS smallint) AND [Id] <= CAST(9999 AS smallint))
);
GO


CREATE TABLE [Line] (
    [OrderId] uniqueidentifier NOT NULL,
    [Number] smallint NOT NULL,
    CONSTRAINT [PK_Line] PRIMARY KEY ([OrderId], [Number]),
    CONSTRAINT [CK_Line_Number] CHECK ([Number] >= CAST(1 AS smallint) AND [Number] <= CAST(9999 AS smallint)),
    CONSTRAINT [CK_Line_OrderId] CHECK ([OrderId] <> '00000000-0000-0000-0000-000000000000')
);
GO


CREATE TABLE [Rows] (
    [Id] int NOT NULL IDENTITY,
    [Tiny] smallint NOT NULL,
    [Octet] tinyint NOT NULL,
    [Small] smallint NOT NULL,
    [UnsignedSmall] int NOT NULL,
    [Whole] int NOT NULL,
    [UnsignedWhole] bigint NOT NULL,
    [Large] bigint NOT NULL,
    [UnsignedLarge] decimal(20,0) NOT NULL,
    [Narrow] real NOT NULL,
    [Wide] float NOT NULL,
    [Exact] decimal(18,2) NOT NULL,
    [Price] decimal(9,2) NOT NULL,
    [Text] nvarchar(40) NOT NULL,
    [Choice] nvarchar(max) NOT NULL,
    [Letter] nvarchar(1) NOT NULL,
    [Token] uniqueidentifier NOT NULL,
    [Date] date NOT NULL,
    [Time] time NOT NULL,
    [Duration] time NOT NULL,
    [Stamp] datetime2 NOT NULL,
    [Moment] datetimeoffset NOT NULL,
    [Count] int NOT NULL,
    [Present] int NULL,
    [Absent] int NULL,
    CONSTRAINT [PK_Rows] PRIMARY KEY ([Id]),
    CONSTRAINT [CK_Rows_Absent] CHECK ([Absent] >= 1 AND [Absent] <= 12),
    CONSTRAINT [CK_Rows_Choice] CHECK ([Choice] IN (N'it''s', N'Other')),
    CONSTRAINT [CK_Rows_Count] CHECK ([Count] >= 0 AND [Count] <= 8),
    CONSTRAINT [CK_Rows_Date] CHECK ([Date] >= '2000-01-01' AND [Date] <= '2099-12-31'),
    CONSTRAINT [CK_Rows_Duration] CHECK ([Duration] >= '00:00:00'),
    CONSTRAINT [CK_Rows_Exact] CHECK ([Exact] > 0),
    CONSTRAINT [CK_Rows_Id] CHECK ([Id] >= 1),
    CONSTRAINT [CK_Rows_Large] CHECK ([Large] < CAST(0 AS bigint)),
    CONSTRAINT [CK_Rows_Moment] CHECK ([Moment] >= '2021-04-30T14:30:00.0000000+00:00'),
    CONSTRAINT [CK_Rows_Narrow] CHECK ([Narrow] >= 0 AND [Narrow] <= 0.10000000149011612),
    CONSTRAINT [CK_Rows_Octet] CHECK ([Octet] <= CAST(200 AS tinyint)),
    CONSTRAINT [CK_Rows_Present] CHECK ([Present] >= 1 AND [Present] <= 12),
    CONSTRAINT [CK_Rows_Price] CHECK ([Price] >= 0.01 AND [Price] <= 1000000),
    CONSTRAINT [CK_Rows_Small] CHECK ([Small] <> CAST(0 AS smallint)),
    CONSTRAINT [CK_Rows_Stamp] CHECK ([Stamp] >= '2021-04-30T14:30:00.0000000'),
    CONSTRAINT [CK_Rows_Time] CHECK ([Time] >= '08:00:00'),
    CONSTRAINT [CK_Rows_Tiny] CHECK ([Tiny] >= CAST(-100 AS smallint)),
    CONSTRAINT [CK_Rows_Token] CHECK ([Token] <> '00000000-0000-0000-0000-000000000000'),
    CONSTRAINT [CK_Rows_UnsignedLarge] CHECK ([UnsignedLarge] >= 1.0),
    CONSTRAINT [CK_Rows_UnsignedSmall] CHECK ([UnsignedSmall] % 5 = 0),
    CONSTRAINT [CK_Rows_UnsignedWhole] CHECK ([UnsignedWhole] > CAST(0 AS bigint)),
    CONSTRAINT [CK_Rows_Whole] CHECK ([Whole] >= 1 AND [Whole] <= 12),
    CONSTRAINT [CK_Rows_Wide] CHECK ([Wide] >= -273.15)
);
GO


CREATE TABLE [Setting] (
    [Id] int NOT NULL IDENTITY,
    [Count] int NOT NULL,
    CONSTRAINT [PK_Setting] PRIMARY KEY ([Id]),
    CONSTRAINT [CK_Setting_Count] CHECK ([Count] >= 0 AND [Count] <= 8),
    CONSTRAINT [CK_Setting_Id] CHECK ([Id] >= 1)
);
GO


CREATE TABLE [Vehicle] (
    [Id] int NOT NULL IDENTITY,
    [Wheels] tinyint NOT NULL,
    CONSTRAINT [PK_Vehicle] PRIMARY KEY ([Id]),
    CONSTRAINT [CK_Vehicle_Id] CHECK ([Id] >= 1),
    CONSTRAINT [CK_Vehicle_Wheels] CHECK ([Wheels] <= CAST(200 AS tinyint))
);
GO


CREATE TABLE [Order] (
    [Id] uniqueidentifier NOT NULL,
    [CustomerId] bigint NOT NULL,
    [order "month"] int NOT NULL,
    [Total] decimal(12,4) NULL,
    [Discriminator] nvarchar(13) NOT NULL,
    [Priority] tinyint NULL,
    CONSTRAINT [PK_Order] PRIMARY KEY ([Id]),
    CONSTRAINT [CK_Order_Id] CHECK ([Id] <> '00000000-0000-0000-0000-000000000000'),
    CONSTRAINT [CK_Order_order "month"] CHECK ([order "month"] >= 1 AND [order "month"] <= 12),
    CONSTRAINT [CK_Order_Priority] CHECK ([Priority] <= CAST(200 AS tinyint)),
    CONSTRAINT [CK_Order_Total] CHECK ([Total] >= 0.01 AND [Total] <= 1000000),
    CONSTRAINT [FK_Order_Customers_CustomerId] FOREIGN KEY ([CustomerId]) REFERENCES [Customers] ([Id]) ON DELETE CASCADE
);
GO


CREATE TABLE [Truck] (
    [Id] int NOT NULL,
    [Load] int NOT NULL,
    CONSTRAINT [PK_Truck] PRIMARY KEY ([Id]),
    CONSTRAINT [CK_Truck_Id] CHECK ([Id] >= 1),
    CONSTRAINT [CK_Truck_Load] CHECK ([Load] % 5 = 0),
    CONSTRAINT [FK_Truck_Vehicle_Id] FOREIGN KEY ([Id]) REFERENCES [Vehicle] ([Id]) ON DELETE CASCADE
);
GO


IF EXISTS (SELECT * FROM [sys].[identity_columns] WHERE [name] IN (N'Id', N'Floor') AND [object_id] = OBJECT_ID(N'[Department]'))
    SET IDENTITY_INSERT [Department] ON;
INSERT INTO [Department] ([Id], [Floor])
VALUES (CAST(7 AS smallint), 2);
IF EXISTS (SELECT * FROM [sys].[identity_columns] WHERE [name] IN (N'Id', N'Floor') AND [object_id] = OBJECT_ID(N'[Department]'))
    SET IDENTITY_INSERT [Department] OFF;
GO


CREATE INDEX [IX_Order_CustomerId] ON [Order] ([CustomerId]);
GO
