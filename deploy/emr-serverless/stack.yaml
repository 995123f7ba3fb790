AWSTemplateFormatVersion: "2010-09-09"
Description: Runs Crosslist on EMR Serverless on a schedule.

Parameters:
  Bucket:
    Type: String
    Description: An existing bucket that holds app/crosslist.jar. The tables go to output/.
  Subnets:
    Type: List<AWS::EC2::Subnet::Id>
    Description: Private subnets with a NAT gateway, through which the job downloads the lists.
  SecurityGroup:
    Type: AWS::EC2::SecurityGroup::Id
    Description: A group in the subnets' VPC that allows outbound HTTPS.
  Email:
    Type: String
    Description: Who is told when a run fails or is held back.
  Cron:
    Type: String
    Default: cron(0 17 ? * SUN *)
    Description: When to run, in UTC.
  Sources:
    Type: String
    Default: US,UK
    AllowedPattern: "[A-Za-z,]+"
    Description: The lists to download, as codes with commas, or all.

Resources:
  Application:
    Type: AWS::EMRServerless::Application
    Properties:
      Name: !Ref AWS::StackName
      Type: Spark
      ReleaseLabel: emr-7.12.0
      MaximumCapacity: {Cpu: 8 vCPU, Memory: 32 GB}
      NetworkConfiguration:
        SubnetIds: !Ref Subnets
        SecurityGroupIds: [!Ref SecurityGroup]

  JobRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Principal: {Service: emr-serverless.amazonaws.com}
            Action: sts:AssumeRole
            Condition:
              ArnEquals: {"aws:SourceArn": !GetAtt Application.Arn}
      Policies:
        - PolicyName: bucket
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              # From EMR 7.10, s3:// paths use S3A, whose committer lists unfinished uploads.
              - Effect: Allow
                Action: [s3:ListBucket, s3:ListBucketMultipartUploads, s3:GetBucketLocation]
                Resource: !Sub arn:${AWS::Partition}:s3:::${Bucket}
              - Effect: Allow
                Action: s3:GetObject
                Resource: !Sub arn:${AWS::Partition}:s3:::${Bucket}/app/*
              - Effect: Allow
                Action:
                  - s3:GetObject
                  - s3:PutObject
                  - s3:DeleteObject
                  - s3:AbortMultipartUpload
                  - s3:ListMultipartUploadParts
                # S3A looks for a file named output before it treats the path as a folder.
                Resource:
                  - !Sub arn:${AWS::Partition}:s3:::${Bucket}/output
                  - !Sub arn:${AWS::Partition}:s3:::${Bucket}/output/*

  SchedulerRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Principal: {Service: scheduler.amazonaws.com}
            Action: sts:AssumeRole
            Condition:
              StringEquals: {"aws:SourceAccount": !Ref "AWS::AccountId"}
      Policies:
        - PolicyName: start-job
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action: emr-serverless:StartJobRun
                Resource: !GetAtt Application.Arn
              - Effect: Allow
                Action: iam:PassRole
                Resource: !GetAtt JobRole.Arn
                Condition:
                  StringEquals: {"iam:PassedToService": emr-serverless.amazonaws.com}

  Schedule:
    Type: AWS::Scheduler::Schedule
    Properties:
      ScheduleExpression: !Ref Cron
      ScheduleExpressionTimezone: UTC
      FlexibleTimeWindow: {Mode: "OFF"}
      Target:
        Arn: !Sub arn:${AWS::Partition}:scheduler:::aws-sdk:emrserverless:startJobRun
        RoleArn: !GetAtt SchedulerRole.Arn
        # EMR ignores a request whose token it has seen, so each run needs its own.
        Input: !Sub |
          {
            "ApplicationId": "${Application}",
            "ClientToken": "<aws.scheduler.execution-id>",
            "ExecutionRoleArn": "${JobRole.Arn}",
            "ExecutionTimeoutMinutes": 60,
            "Name": "crosslist",
            "JobDriver": {
              "SparkSubmit": {
                "EntryPoint": "s3://${Bucket}/app/crosslist.jar",
                "EntryPointArguments": ["run", "--fetch", "--sources", "${Sources}", "--out", "s3://${Bucket}/output"],
                "SparkSubmitParameters": "--class dev.crosslist.cli.Main --driver-memory 4g --executor-memory 4g --conf spark.driver.cores=2 --conf spark.executor.cores=2 --conf spark.executor.instances=2 --conf spark.dynamicAllocation.enabled=false"
              }
            }
          }

  Failures:
    Type: AWS::SNS::Topic
    Properties:
      Subscription:
        - {Protocol: email, Endpoint: !Ref Email}

  FailuresPolicy:
    Type: AWS::SNS::TopicPolicy
    Properties:
      Topics: [!Ref Failures]
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Principal: {Service: events.amazonaws.com}
            Action: sns:Publish
            Resource: !Ref Failures

  OnFailure:
    Type: AWS::Events::Rule
    Properties:
      EventPattern:
        source: [aws.emr-serverless]
        detail-type: [EMR Serverless Job Run State Change]
        detail:
          applicationId: [!Ref Application]
          # A run that times out ends as CANCELLED.
          state: [FAILED, CANCELLED]
      Targets:
        - {Id: email, Arn: !Ref Failures}
